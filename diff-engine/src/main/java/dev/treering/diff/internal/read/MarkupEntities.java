package dev.treering.diff.internal.read;

import dev.treering.diff.internal.tree.ByteSink;
import dev.treering.diff.internal.tree.Dtd;
import dev.treering.diff.internal.tree.Expansion;
import dev.treering.diff.internal.tree.Faults;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.Nodes;
import dev.treering.diff.internal.tree.StartTag;
import dev.treering.diff.internal.tree.XmlChars;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Writes out the entities of a document in which some entity holds markup. The result is a normal
 * form in which every node has a range; a node that came from an entity has none in the source.
 */
final class MarkupEntities {
  private static final String[][] OPAQUE = {{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}};

  private final byte[] source;
  private final Dtd dtd;
  private final Faults faults;
  private final Expansion expansion;
  private final ByteSink out;

  /** The start and end of each expansion in turn, in the normal form and in the source. */
  private final IntList expandedBounds = new IntList();

  private final IntList sourceBounds = new IntList();

  MarkupEntities(byte[] source, Dtd dtd, Faults faults) {
    this.source = source;
    this.dtd = dtd;
    this.faults = faults;
    this.expansion = new Expansion(source.length, faults);
    this.out = new ByteSink(source.length);
  }

  static boolean occurIn(Dtd dtd) {
    for (Dtd.Entity entity : dtd.entities().values()) {
      String replacement = entity.replacement();
      if (replacement != null && replacement.indexOf('<') >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the text with the references in its content replaced, or itself if it has none. */
  byte[] expand(int bodyStart) {
    out.write(source, 0, bodyStart);
    append(source, bodyStart, -1);
    return expandedBounds.isEmpty() ? source : out.toArray();
  }

  /** Returns each node's start and end in the source, or -1 where an entity holds them. */
  int[] sourceRanges(Nodes nodes) {
    int[] bounds = expandedBounds.toArray();
    int[] ranges = new int[2 * nodes.count()];
    for (int node = 0; node < nodes.count(); node++) {
      int first = toSource(bounds, nodes.start(node));
      int last = toSource(bounds, nodes.end(node) - 1);
      ranges[2 * node] = first < 0 || last < 0 ? -1 : first;
      ranges[2 * node + 1] = first < 0 || last < 0 ? -1 : last + 1;
    }
    return ranges;
  }

  private int toSource(int[] bounds, int at) {
    int found = Arrays.binarySearch(bounds, at);
    int passed = found < 0 ? -found - 1 : found + 1;
    while (passed < bounds.length && bounds[passed] == at) {
      passed++;
    }
    if (passed % 2 == 1) {
      return -1;
    }
    return passed == 0 ? at : at - bounds[passed - 1] + sourceBounds.get(passed - 1);
  }

  /**
   * Copies content, expanding as it goes. Faults in the document itself are left for the scanner.
   *
   * @param blame where the reference being expanded stands in the source, or -1
   */
  private void append(byte[] text, int from, int blame) {
    StartTag tag = new StartTag(text, blame < 0 ? faults : new Faults(text, true));
    int depth = 0;
    int at = from;
    while (at >= 0 && at < text.length && depth >= 0) {
      int next = at + 1;
      if (text[at] == '&' && (depth > 0 || blame >= 0)) {
        at = reference(text, at, blame);
        continue;
      } else if (XmlChars.startsWith(text, at, "</")) {
        next = XmlChars.after(text, at, ">");
        depth--;
      } else if (XmlChars.startsWith(text, at, "<!") || XmlChars.startsWith(text, at, "<?")) {
        next = skipOpaque(text, at);
      } else if (text[at] == '<') {
        next = tag.read(at).end();
        depth += tag.isEmpty() ? 0 : 1;
      }
      if (blame >= 0 && text[at] == '\r') {
        out.write("&#13;");
      } else {
        out.write(text, at, next < 0 || depth < 0 ? text.length : next);
      }
      at = next;
    }
    if (blame >= 0 && (at < 0 || depth != 0)) {
      throw faults.illFormed("an entity's markup is not balanced", blame);
    }
  }

  private int reference(byte[] text, int at, int blame) {
    int nameEnd = XmlChars.skipName(text, XmlChars.startsWith(text, at, "&#") ? at + 2 : at + 1);
    boolean complete = XmlChars.startsWith(text, nameEnd, ";");
    if (!complete && blame >= 0) {
      throw faults.illFormed("an entity holds a bare '&'", blame);
    }
    String name = new String(text, at + 1, nameEnd - at - 1, StandardCharsets.UTF_8);
    Dtd.Entity entity = complete && !isPredefined(name) ? dtd.entities().get(name) : null;
    String replacement = entity == null ? null : entity.replacement();
    if (replacement == null) {
      out.write('&');
      return at + 1;
    }
    int start = out.size();
    expansion.enter(name, replacement.length(), blame < 0 ? at : blame);
    append(replacement.getBytes(StandardCharsets.UTF_8), 0, blame < 0 ? at : blame);
    expansion.leave();
    if (blame < 0) {
      expandedBounds.add(start);
      expandedBounds.add(out.size());
      sourceBounds.add(at);
      sourceBounds.add(nameEnd + 1);
    }
    return nameEnd + 1;
  }

  private static boolean isPredefined(String name) {
    return switch (name) {
      case "lt", "gt", "amp", "quot", "apos" -> true;
      default -> false;
    };
  }

  private static int skipOpaque(byte[] text, int at) {
    for (String[] delimiters : OPAQUE) {
      if (XmlChars.startsWith(text, at, delimiters[0])) {
        return XmlChars.after(text, at + delimiters[0].length(), delimiters[1]);
      }
    }
    return -1;
  }
}
