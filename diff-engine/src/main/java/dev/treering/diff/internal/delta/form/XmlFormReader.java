package dev.treering.diff.internal.delta.form;

import dev.treering.diff.BadDocumentException;
import dev.treering.diff.DeltaException;
import dev.treering.diff.internal.delta.CompletedDelta;
import dev.treering.diff.internal.delta.Fragment;
import dev.treering.diff.internal.delta.Operation;
import dev.treering.diff.internal.delta.Operation.Place;
import dev.treering.diff.internal.delta.Replacement;
import dev.treering.diff.internal.delta.ValueChange;
import dev.treering.diff.internal.delta.ValueChange.Shape;
import dev.treering.diff.internal.delta.Version;
import dev.treering.diff.internal.read.Decoder;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.script.Hunks;
import dev.treering.diff.internal.tree.ByteSource;
import dev.treering.diff.internal.tree.DocumentKind;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.diff.internal.tree.XidMap;
import dev.treering.diff.internal.tree.XmlChars;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@link XmlFormWriter} wrote. */
public final class XmlFormReader {
  private final Tree tree;
  private final Hunks hunks = new Hunks();
  private final Offsets offsets = new Offsets();
  private final List<Operation> operations = new ArrayList<>();

  private XmlFormReader(Tree tree) {
    this.tree = tree;
  }

  /** Reads a delta, in whatever encoding and line ends it was saved with. */
  public static CompletedDelta read(byte[] xml) {
    try {
      byte[] utf8 = Decoder.decode(xml, null, DocumentKind.XML, false).utf8();
      return new XmlFormReader(TreeReader.readOwn(withOwnLineEnds(utf8), false)).read();
    } catch (BadDocumentException e) {
      throw new DeltaException("this is not a whole delta: " + e.getMessage());
    }
  }

  /** The writer ends its first line with LF, so a CR there was added on the way, to every line. */
  private static byte[] withOwnLineEnds(byte[] utf8) {
    int firstEnd = XmlChars.indexOf(utf8, 0, "\n");
    return firstEnd > 0 && utf8[firstEnd - 1] == '\r'
        ? Replacement.utf8(Replacement.text(utf8, 0, utf8.length).replace("\r\n", "\n"))
        : utf8;
  }

  private CompletedDelta read() {
    FormElement root = new FormElement(tree, tree.root());
    if (!root.name().equals("delta") || !root.has("v")) {
      throw new DeltaException(
          "this is not a delta: it starts with <"
              + root.name()
              + ">; make one with --format delta");
    }
    if (!root.text("v").equals(XmlFormWriter.VERSION)) {
      throw BinaryForm.tooNew(Integer.toString(root.number("v")));
    }
    root.children().forEach(this::readChild);
    return new CompletedDelta(
        version(root, "from"), version(root, "to"), hunks.script(), null, operations);
  }

  private static Version version(FormElement root, String end) {
    return new Version(root.checksum(end), root.textOr(end + "-encoding", ""));
  }

  private void readChild(FormElement element) {
    switch (element.name()) {
      case "bytes" -> replaceBytes(element, element.bytes("old"), element.bytes("new"));
      case "shift" -> {
        int[] at = element.pair("at", ',');
        hunks.shift(at[0], at[1], element.number("length"));
      }
      default -> operations.add(operation(element));
    }
  }

  private Operation operation(FormElement element) {
    int xid = element.number("xid");
    boolean quiet = element.has("quiet");
    return switch (element.name()) {
      case "insert" -> new Operation.Insert(xid, place(element), fragment(element, true), quiet);
      case "delete" -> new Operation.Delete(xid, place(element), fragment(element, false), quiet);
      case "move" -> new Operation.Move(xid, place(element, "from"), place(element, "to"), quiet);
      case "rename" ->
          new Operation.Rename(
              xid, name(element, "old", "old-ns"), name(element, "new", "new-ns"), quiet);
      case "update" ->
          new Operation.Update(
              xid,
              element.has("attribute") ? name(element, "attribute", "ns") : null,
              change(element),
              quiet);
      default -> throw ByteSource.damaged("<" + element.name() + "> is not an operation");
    };
  }

  private static Place place(FormElement element) {
    return new Place(element.number("parent"), element.number("pos"));
  }

  private static Place place(FormElement element, String attribute) {
    int[] pair = element.pair(attribute, ':');
    return new Place(pair[0], pair[1]);
  }

  private static Name name(FormElement element, String attribute, String namespaceAttribute) {
    return Name.of(element.textOr(namespaceAttribute, ""), element.text(attribute));
  }

  private Fragment fragment(FormElement element, boolean insert) {
    String text = element.source();
    String inherited = "";
    if (element.has("inherited")) {
      int from = Fragment.nameEnd(text);
      int length = element.number("inherited");
      if (length > text.length() - from) {
        throw ByteSource.damaged("a subtree lacks the declarations that it inherits");
      }
      inherited = text.substring(from, from + length);
      text = text.substring(0, from) + text.substring(from + length);
    }
    int at = element.has("at") ? element.number("at") : -1;
    if (at >= 0) {
      byte[] bytes = Replacement.utf8(text);
      if (insert) {
        hunks.paste(at, bytes);
      } else {
        hunks.cut(at, bytes);
      }
      offsets.pass(insert ? bytes.length : -bytes.length);
    }
    XidMap xids = XidMap.parse(element.textOr("xids", "(" + element.number("xid") + ")"));
    return new Fragment(xids, text, inherited, element.has("written"), at);
  }

  private ValueChange change(FormElement element) {
    if (element.has("old") || element.has("new")) {
      Shape shape =
          !element.has("old") ? Shape.ADDED : !element.has("new") ? Shape.REMOVED : Shape.WHOLE;
      return new ValueChange(shape, List.of(replacement(element, 0)));
    }
    List<Replacement> spans = new ArrayList<>();
    for (FormElement span : element.children()) {
      spans.add(replacement(span, span.number("pos")));
    }
    return new ValueChange(Shape.SPANS, spans);
  }

  private Replacement replacement(FormElement element, int position) {
    String old = element.textOr("old", "");
    String next = element.textOr("new", "");
    Replacement unplaced = new Replacement(position, old, next, -1, -1);
    if (!element.has("at")) {
      return unplaced;
    }
    Escaping escaping = Escaping.numbered(element.has("esc") ? element.number("esc") : 0);
    Replacement.Cores cores = unplaced.cores();
    int[] at =
        replaceBytes(
            element,
            Replacement.utf8(escaping.spell(cores.oldCore())),
            Replacement.utf8(escaping.spell(cores.newCore())));
    return new Replacement(position, old, next, at[0], at[1]);
  }

  private int[] replaceBytes(FormElement element, byte[] old, byte[] next) {
    int[] at =
        element.text("at").contains(",")
            ? element.pair("at", ',')
            : new int[] {element.number("at"), offsets.expectedNew(element.number("at"))};
    hunks.cut(at[0], old);
    hunks.paste(at[1], next);
    offsets.note(at[0], old.length, at[1], next.length);
    return at;
  }
}
