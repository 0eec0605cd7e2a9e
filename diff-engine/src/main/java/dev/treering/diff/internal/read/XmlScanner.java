package dev.treering.diff.internal.read;

import dev.treering.diff.internal.tree.CharData;
import dev.treering.diff.internal.tree.Faults;
import dev.treering.diff.internal.tree.Index;
import dev.treering.diff.internal.tree.NameTable;
import dev.treering.diff.internal.tree.Nodes;
import dev.treering.diff.internal.tree.Scope;
import dev.treering.diff.internal.tree.StartTag;
import dev.treering.diff.internal.tree.Symbol;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.diff.internal.tree.XmlChars;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Checks and indexes XML in one pass over its UTF-8 bytes, with no recursion.
 *
 * <pre>
 * document = prolog misc* element misc*        misc    = space | comment | instruction
 * element  = start-tag content end-tag         content = (text | element | comment | instruction)*
 * </pre>
 *
 * <p>It works on bytes because the tree needs byte offsets, because near-XML must be repaired where
 * it stands, and because the fast path resumes in mid-document. A streaming parser offers none of
 * the three. Tests hold it to Woodstox's reading of the same documents.
 */
final class XmlScanner {
  private static final int GUESSED_BYTES_PER_NODE = 64;

  private final byte[] text;
  private final Prolog prolog;
  private final Faults faults;
  private final int maxDepth;
  private final NameTable names;
  private final CharData values;
  private final StartTag tag;
  private final ElementOpener opener;
  private final TreeBuilder builder;
  private final @Nullable Tree previous;
  private final @Nullable Reuse reuse;
  private int deepest;

  /** Prepares to scan a text, reusing what it can of a previous version if one is given. */
  XmlScanner(
      byte[] text,
      Prolog prolog,
      Faults faults,
      int maxDepth,
      boolean keepSpace,
      @Nullable Tree previous) {
    this.text = text;
    this.prolog = prolog;
    this.faults = faults;
    this.maxDepth = maxDepth;
    this.previous = previous;
    names = previous == null ? new NameTable(keepSpace) : new NameTable(previous.index().names());
    values = new CharData(text, prolog.dtd(), faults);
    tag = new StartTag(text, faults);
    opener = new ElementOpener(text, names, values, prolog.dtd(), faults);
    builder = new TreeBuilder(expectedNodes(text.length, previous), names, values);
    reuse = previous == null ? null : new Reuse(previous, text, builder);
    deepest = previous == null ? 0 : previous.index().deepest();
  }

  private static int expectedNodes(int length, @Nullable Tree previous) {
    return previous == null
        ? length / GUESSED_BYTES_PER_NODE + 16
        : (int) (1.02 * previous.size() * length / previous.text().length) + 16;
  }

  Index scan() {
    int at = misc(prolog.bodyStart());
    if (at == prolog.doctypeStart()) {
      at = misc(prolog.doctypeEnd());
    }
    if (at == text.length) {
      throw faults.truncated("its prolog, before any element");
    }
    if (text[at] != '<') {
      throw faults.illFormed("text stands where the root element should start", at);
    }
    int root = builder.nodes().count();
    at = startTag(at);
    while (builder.depth() > 0) {
      at = content(at);
    }
    trailer(at, names.get(builder.nodes().name(root)));
    boolean ids = opener.sawId() || (previous != null && previous.index().mayHaveIds());
    return new Index(text, builder.finish(text.length), names, prolog.dtd(), deepest, ids);
  }

  /** Reads the text at a position, if any, and the piece of markup after it. */
  private int content(int from) {
    int at = XmlChars.skipSpace(text, from);
    if (at + 1 >= text.length || text[at] != '<' || text[at + 1] == '!') {
      at = values.content(from);
      if (!values.isBlank()) {
        builder.leaf(Nodes.TEXT, Nodes.TEXT, from, at);
      }
      if (at + 1 >= text.length) {
        throw faults.truncated("<" + openName() + ">");
      }
    }
    return switch (text[at + 1]) {
      case '/' -> endTag(at);
      case '!' -> comment(at);
      case '?' -> instruction(at);
      default -> {
        int reused = reuse == null ? at : reuse.copy(at);
        yield reused > at ? reused : startTag(at);
      }
    };
  }

  private int startTag(int at) {
    if (builder.depth() >= maxDepth) {
      throw faults.tooLarge("elements are nested more than " + maxDepth + " deep", at);
    }
    tag.read(at);
    Symbol element = opener.symbol(tag, builder.scope());
    long hash = opener.hash(tag, element);
    builder.open(element, at, tag.end(), hash, opener.weight());
    deepest = Math.max(deepest, builder.depth());
    if (reuse != null) {
      reuse.opened(element, at, tag.end());
    }
    if (tag.isEmpty()) {
      close(tag.end(), tag.end());
    }
    return tag.end();
  }

  private int endTag(int at) {
    Symbol open = builder.symbol();
    if (open.isAt(text, at + 2)) {
      int close = XmlChars.skipSpace(text, at + 2 + open.length());
      if (close < text.length && text[close] == '>') {
        close(at, close + 1);
        return close + 1;
      }
    }
    int nameEnd = XmlChars.skipName(text, at + 2);
    if (XmlChars.skipSpace(text, nameEnd) == text.length) {
      throw faults.truncated("<" + openName() + ">");
    }
    String found = Faults.quote(new String(text, at + 2, nameEnd - at - 2, StandardCharsets.UTF_8));
    throw faults.illFormed(
        found.equals(openName())
            ? "expected '>' after </" + found
            : "</" + found + "> stands where </" + openName() + "> should",
        at);
  }

  private void close(int contentEnd, int end) {
    int closed = builder.close(contentEnd, end);
    if (reuse != null) {
      reuse.closed(closed);
    }
  }

  private String openName() {
    return Faults.quote(builder.symbol().name().qualified());
  }

  private int comment(int at) {
    if (!XmlChars.startsWith(text, at, "<!--")) {
      throw XmlChars.indexOf(text, at, ">") < 0
          ? faults.truncated("markup")
          : faults.illFormed("expected a comment or a CDATA section after '<!'", at);
    }
    int from = at + "<!--".length();
    int to = XmlChars.indexOf(text, from, "--");
    if (to < 0 || to + 2 == text.length) {
      throw faults.truncated("a comment");
    }
    if (text[to + 2] != '>') {
      throw faults.illFormed("'--' inside a comment", to);
    }
    values.literal(from, to);
    builder.leaf(Nodes.COMMENT, Nodes.COMMENT, at, to + "-->".length());
    return to + "-->".length();
  }

  private int instruction(int at) {
    int nameEnd = XmlChars.skipName(text, at + 2);
    int to = XmlChars.indexOf(text, nameEnd, "?>");
    if (to < 0) {
      throw faults.truncated("a processing instruction");
    }
    Symbol target = names.intern(text, at + 2, nameEnd, Symbol.Role.TARGET, Scope.OUTSIDE, faults);
    if (target.name().local().equalsIgnoreCase("xml")) {
      if (builder.depth() > 0) {
        throw faults.illFormed("an XML declaration stands inside an element", at);
      }
      faults.repair("the XML declaration is not at the start of the document", at);
      return to + 2;
    }
    if (to > nameEnd && !XmlChars.isSpace(text[nameEnd])) {
      throw faults.illFormed("expected a space after a processing instruction's target", nameEnd);
    }
    values.literal(XmlChars.skipSpace(text, nameEnd), to);
    builder.leaf(target.id(), target.label(), at, to + 2);
    return to + 2;
  }

  private int misc(int from) {
    for (int at = XmlChars.skipSpace(text, from); ; at = XmlChars.skipSpace(text, at)) {
      if (XmlChars.startsWith(text, at, "<!--")) {
        at = comment(at);
      } else if (XmlChars.startsWith(text, at, "<?")) {
        at = instruction(at);
      } else {
        return at;
      }
    }
  }

  /** Junk after the root is kept as spelling. A second root is not junk: it would go unread. */
  private void trailer(int from, Symbol root) {
    int at = misc(from);
    if (at == text.length) {
      return;
    }
    if (text[at] == '<'
        && root.isAt(text, at + 1)
        && XmlChars.skipName(text, at + 1) == at + 1 + root.length()) {
      throw faults.illFormed("a second root element", at);
    }
    faults.repair("something stands after the root element", at);
  }
}
