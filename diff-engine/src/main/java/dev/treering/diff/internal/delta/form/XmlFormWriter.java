package dev.treering.diff.internal.delta.form;

import dev.treering.diff.internal.delta.CompletedDelta;
import dev.treering.diff.internal.delta.Fragment;
import dev.treering.diff.internal.delta.Operation;
import dev.treering.diff.internal.delta.Operation.Place;
import dev.treering.diff.internal.delta.Replacement;
import dev.treering.diff.internal.delta.ValueChange;
import dev.treering.diff.internal.delta.ValueChange.Shape;
import dev.treering.diff.internal.delta.Version;
import dev.treering.diff.internal.script.Runs;
import dev.treering.diff.internal.text.OrderedSubsequence;
import dev.treering.diff.internal.tree.ByteSink;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.XmlChars;
import dev.treering.diff.internal.tree.XmlText;
import java.util.Arrays;
import java.util.Base64;

/**
 * Writes the XML form, version 1, which docs/deltas.md describes.
 *
 * <pre>{@code
 * <delta v="1" from="checksum" to="checksum">
 * <delete xid="7" xids="(3-7)" parent="8" pos="1" at="58">the subtree as it was spelled</delete>
 * <move xid="13" from="14:1" to="8:1"/>
 * <update xid="11" at="211,102" old="$799" new="$699"/>
 * <bytes at="300" old=" " new="  "/>
 * <shift at="160,58" length="80"/>
 * </delta>
 * }</pre>
 *
 * <p>An operation with {@code at} also stands for its own bytes at that offset. {@code bytes} and
 * {@code shift} hold the rest of the byte script.
 */
public final class XmlFormWriter {
  static final String VERSION = "1";

  private final StringBuilder out = new StringBuilder();
  private final Claims deleted;
  private final Claims inserted;
  private final Offsets offsets = new Offsets();

  private XmlFormWriter(CompletedDelta delta) {
    deleted = new Claims(delta.bytes().backward());
    inserted = new Claims(delta.bytes().forward());
  }

  /** Writes a delta as UTF-8. */
  public static byte[] write(CompletedDelta delta) {
    XmlFormWriter writer = new XmlFormWriter(delta);
    writer.out.append("<delta");
    writer.attribute("v", VERSION);
    writer.version("from", delta.from());
    writer.version("to", delta.to());
    writer.out.append(">\n");
    delta.operations().forEach(writer::operation);
    writer.unclaimedBytes();
    writer.shifts(delta.bytes().forward().runs());
    return Replacement.utf8(writer.out.append("</delta>\n").toString());
  }

  private void version(String end, Version version) {
    ByteSink checksum = new ByteSink(Long.BYTES);
    checksum.writeLong(version.checksum());
    attribute(end, Base64.getUrlEncoder().withoutPadding().encodeToString(checksum.toArray()));
    if (!version.charset().isEmpty()) {
      attribute(end + "-encoding", version.charset());
    }
  }

  private void operation(Operation operation) {
    if (operation instanceof Operation.Insert insert) {
      subtree("insert", insert, insert.place(), insert.fragment());
    } else if (operation instanceof Operation.Delete delete) {
      subtree("delete", delete, delete.place(), delete.fragment());
    } else if (operation instanceof Operation.Move move) {
      open("move", move);
      attribute("from", move.from().parent() + ":" + move.from().position());
      attribute("to", move.to().parent() + ":" + move.to().position());
      out.append("/>\n");
    } else if (operation instanceof Operation.Rename rename) {
      open("rename", rename);
      name("old", "old-ns", rename.oldName());
      name("new", "new-ns", rename.newName());
      out.append("/>\n");
    } else if (operation instanceof Operation.Update update) {
      update(update);
    }
  }

  private void open(String element, Operation operation) {
    out.append('<').append(element).append(" xid=\"").append(operation.xid()).append('"');
    if (operation.quiet()) {
      attribute("quiet", "true");
    }
  }

  private void subtree(String element, Operation operation, Place place, Fragment fragment) {
    open(element, operation);
    if (fragment.xids().size() > 1) {
      attribute("xids", fragment.xids());
    }
    attribute("parent", place.parent());
    attribute("pos", place.position());
    boolean insert = operation instanceof Operation.Insert;
    Claims side = insert ? inserted : deleted;
    Claims.Claim claim = side.find(fragment.text(), fragment.at(), Escaping.NONE);
    if (claim != null && claim.length() > 0) {
      side.take(claim);
      attribute("at", fragment.at());
      offsets.pass(insert ? claim.length() : -claim.length());
    }
    if (!fragment.inherited().isEmpty()) {
      attribute("inherited", fragment.inherited().length());
    }
    if (fragment.written()) {
      attribute("written", "true");
    }
    out.append('>').append(fragment.xml()).append("</").append(element).append(">\n");
  }

  private void update(Operation.Update update) {
    open("update", update);
    if (update.attribute() != null) {
      name("attribute", "ns", update.attribute());
    }
    ValueChange change = update.value();
    if (change.isWhole()) {
      replacement(change.replacements().get(0), change.shape());
      out.append("/>\n");
      return;
    }
    out.append('>');
    for (Replacement span : change.replacements()) {
      out.append("<span");
      attribute("pos", span.position());
      replacement(span, Shape.SPANS);
      out.append("/>");
    }
    out.append("</update>\n");
  }

  private void replacement(Replacement replacement, Shape shape) {
    Replacement.Cores cores = replacement.cores();
    for (Escaping escaping : Escaping.ALL) {
      Claims.Claim old = deleted.find(cores.oldCore(), replacement.oldAt(), escaping);
      Claims.Claim next = inserted.find(cores.newCore(), replacement.newAt(), escaping);
      if (old != null && next != null && old.length() + next.length() > 0) {
        deleted.take(old);
        inserted.take(next);
        attribute(
            "at",
            offsets.write(replacement.oldAt(), old.length(), replacement.newAt(), next.length()));
        if (escaping != Escaping.NONE) {
          attribute("esc", escaping.number());
        }
        break;
      }
    }
    if (shape != Shape.ADDED) {
      attribute("old", replacement.oldText());
    }
    if (shape != Shape.REMOVED) {
      attribute("new", replacement.newText());
    }
  }

  /** Pairs a cut with a paste where the running shift says that they are at the same place. */
  private void unclaimedBytes() {
    int[] cuts = deleted.unclaimed();
    int[] pastes = inserted.unclaimed();
    for (int i = 0, j = 0; i < cuts.length || j < pastes.length; ) {
      boolean cut = i < cuts.length;
      boolean paste = j < pastes.length;
      if (cut && paste && cuts.length - i != pastes.length - j) {
        int lead = Integer.compare(offsets.expectedNew(cuts[i]), pastes[j]);
        cut = lead <= 0;
        paste = lead >= 0;
      }
      byte[] old = cut ? deleted.bytes(cuts[i], cuts[i + 1]) : new byte[0];
      byte[] next = paste ? inserted.bytes(pastes[j], pastes[j + 1]) : new byte[0];
      out.append("<bytes");
      attribute(
          "at", offsets.write(cut ? cuts[i] : -1, old.length, paste ? pastes[j] : -1, next.length));
      literal("old", old);
      literal("new", next);
      out.append("/>\n");
      i += cut ? 2 : 0;
      j += paste ? 2 : 0;
    }
  }

  private void literal(String name, byte[] bytes) {
    String text = Replacement.text(bytes, 0, bytes.length);
    if (!Arrays.equals(Replacement.utf8(text), bytes)
        || !text.codePoints().allMatch(XmlChars::isChar)) {
      attribute(name + "-base64", Base64.getEncoder().encodeToString(bytes));
    } else if (!text.isEmpty()) {
      attribute(name, text);
    }
  }

  private void shifts(Runs runs) {
    int[] starts = new int[runs.count() - 1];
    Arrays.setAll(starts, runs::oldStart);
    boolean[] stays = OrderedSubsequence.heaviest(starts, run -> (1L << 32) + runs.length(run));
    for (int run = 0; run < starts.length; run++) {
      if (!stays[run]) {
        out.append("<shift");
        attribute("at", runs.oldStart(run) + "," + runs.newStart(run));
        attribute("length", runs.length(run));
        out.append("/>\n");
      }
    }
  }

  private void name(String attribute, String namespaceAttribute, Name name) {
    attribute(attribute, name.qualified());
    if (!name.uri().isEmpty()) {
      attribute(namespaceAttribute, name.uri());
    }
  }

  private void attribute(String name, Object value) {
    out.append(XmlText.attribute(name, value.toString()));
  }
}
