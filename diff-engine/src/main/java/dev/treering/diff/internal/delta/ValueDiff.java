package dev.treering.diff.internal.delta;

import dev.treering.diff.internal.delta.ValueChange.Shape;
import dev.treering.diff.internal.script.ByteAligner;
import dev.treering.diff.internal.text.Span;
import dev.treering.diff.internal.text.WordDiff;
import dev.treering.diff.internal.tree.CharData;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out how values changed, and where in the two texts each change is spelled. */
final class ValueDiff {
  /** About what one more span costs in the XML form, in bytes. */
  private static final int COST_OF_A_SPAN = 40;

  /** The spellings of one replacement's cores, which the byte script must not look into. */
  record Cut(int node, int oldFrom, int oldTo, int newFrom, int newTo) {}

  private final Side old;
  private final Side next;
  private final List<Cut> cuts = new ArrayList<>();

  ValueDiff(Tree old, Tree next) {
    this.old = new Side(old);
    this.next = new Side(next);
  }

  /** Returns the cuts of all the changes so far, in the order they were asked for. */
  List<Cut> cuts() {
    return cuts;
  }

  ValueChange ofLeaf(int before, int node) {
    return between(old.leaf(before), next.leaf(node), node);
  }

  ValueChange ofAttribute(int before, int node, Name name) {
    String was = old.attribute(before, name);
    String is = next.attribute(node, name);
    if (was != null && is != null) {
      return between(was, is, node);
    }
    Replacement only =
        was != null
            ? new Replacement(0, was, "", old.start(0, 1), -1)
            : new Replacement(0, "", is == null ? "" : is, -1, next.start(0, 1));
    return new ValueChange(was != null ? Shape.REMOVED : Shape.ADDED, List.of(only));
  }

  private ValueChange between(String was, String is, int node) {
    int whole = was.length() + is.length();
    List<Span> spans = whole > 3 * COST_OF_A_SPAN ? joinNear(WordDiff.spans(was, is)) : List.of();
    long cost = 0;
    for (Span span : spans) {
      cost += COST_OF_A_SPAN + span.oldLength() + span.newLength();
    }
    boolean bySpans = !spans.isEmpty() && cost < whole;
    List<Replacement> replacements = new ArrayList<>();
    int oldChars = 0;
    int oldAt = 0;
    int newAt = 0;
    for (Span span : bySpans ? spans : List.of(new Span(0, was.length(), 0, is.length()))) {
      int kept = Replacement.utf8(was.substring(oldChars, span.oldStart())).length;
      String oldText = was.substring(span.oldStart(), span.oldEnd());
      String newText = is.substring(span.newStart(), span.newEnd());
      byte[] a = Replacement.utf8(oldText);
      byte[] b = Replacement.utf8(newText);
      Cut cut = cut(node, a, oldAt + kept, b, newAt + kept);
      if (cut.oldFrom() >= 0 && cut.newFrom() >= 0) {
        cuts.add(cut);
      }
      replacements.add(
          new Replacement(oldAt + kept, oldText, newText, cut.oldFrom(), cut.newFrom()));
      oldChars = span.oldEnd();
      oldAt += kept + a.length;
      newAt += kept + b.length;
    }
    return new ValueChange(bySpans ? Shape.SPANS : Shape.WHOLE, replacements);
  }

  private Cut cut(int node, byte[] a, int oldAt, byte[] b, int newAt) {
    int prefix = ByteAligner.commonPrefix(a, 0, a.length, b, 0, b.length);
    int suffix = ByteAligner.commonSuffix(a, prefix, a.length, b, prefix, b.length);
    int oldEnd = oldAt + a.length - suffix;
    int newEnd = newAt + b.length - suffix;
    return new Cut(
        node,
        old.start(oldAt + prefix, oldEnd),
        old.after(oldEnd),
        next.start(newAt + prefix, newEnd),
        next.after(newEnd));
  }

  /** Joins spans where repeating the words between them is cheaper than a second span. */
  private static List<Span> joinNear(List<Span> spans) {
    List<Span> joined = new ArrayList<>(spans.size());
    for (Span span : spans) {
      Span last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null && 2 * (span.oldStart() - last.oldEnd()) < COST_OF_A_SPAN) {
        joined.set(
            joined.size() - 1,
            new Span(last.oldStart(), span.oldEnd(), last.newStart(), span.newEnd()));
      } else {
        joined.add(span);
      }
    }
    return joined;
  }

  /** One tree, and the value last read from it. */
  private static final class Side {
    private final Tree tree;
    private final CharData decoder;
    private final AttributeValues attributes;

    /** Whether the decoder holds the value; a DTD can supply or change one. */
    private boolean spelled;

    Side(Tree tree) {
      this.tree = tree;
      this.decoder = tree.index().values();
      this.attributes = new AttributeValues(tree);
      decoder.trackOrigins();
    }

    String leaf(int node) {
      spelled = tree.decode(node, decoder) && tree.isDirect();
      return decoder.string();
    }

    @Nullable String attribute(int element, Name name) {
      String value = attributes.value(element, name);
      spelled =
          attributes.decode(element, name, decoder)
              && tree.isDirect()
              && decoder.string().equals(value);
      return value;
    }

    /** Returns where a range of the value starts in the text, or -1. */
    int start(int from, int to) {
      return !spelled || from == to ? after(from) : decoder.origin(from);
    }

    /** Returns where the value's first bytes end in the text, short of any CDATA delimiter. */
    int after(int count) {
      if (!spelled) {
        return -1;
      }
      int following = decoder.origin(count);
      if (count == 0) {
        return following;
      }
      int last = decoder.origin(count - 1);
      byte spelling = tree.text()[last];
      return spelling == '&' || spelling == '\r' ? following : last + 1;
    }
  }
}
