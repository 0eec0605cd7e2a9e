package dev.treering.diff.internal.merge;

import dev.treering.diff.internal.tree.Checksum;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A word, a run of whitespace, or a child that stands among words.
 *
 * @param child the child, if it is one
 */
record Token(String spelling, Section section, @Nullable Occurrence child) {
  /** How a token's spelling is to be read. */
  enum Section {
    /** Content, with references. */
    PARSED,
    /** The first token of a CDATA section. */
    CDATA_START,
    CDATA,
    /** Source text that is merged without being parsed. */
    RAW
  }

  /** Returns a number that is equal for tokens that mean the same. */
  long key() {
    if (child != null) {
      return child.identity();
    }
    String text = spelling.replace("\r\n", "\n").replace('\r', '\n');
    return Checksum.of(section == Section.PARSED ? Spelling.meaning(text) : text);
  }

  boolean isSpace() {
    return child == null && !spelling.isEmpty() && spelling.charAt(0) <= ' ';
  }

  boolean isCdata() {
    return section == Section.CDATA_START || section == Section.CDATA;
  }

  /** Returns the token's extent in its flow, where a child counts as one character. */
  int length() {
    return child != null ? 1 : spelling.length();
  }

  Occurrence requireChild() {
    return Objects.requireNonNull(child);
  }

  /** Returns the token with the respelling that a side gave it, if one did. */
  static Token respelled(Sides<Token> tokens) {
    return tokens.base().child != null ? tokens.base() : tokens.merged();
  }
}
