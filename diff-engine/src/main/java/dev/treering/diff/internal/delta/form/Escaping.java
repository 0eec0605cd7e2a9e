package dev.treering.diff.internal.delta.form;

import dev.treering.diff.internal.tree.ByteSource;
import java.util.List;

/** The usual ways in which documents spell a value. Both forms store the ordinal. */
enum Escaping {
  NONE(),
  MARKUP("&", "&amp;", "<", "&lt;", ">", "&gt;"),
  LEAST("&", "&amp;", "<", "&lt;"),
  QUOTES("&", "&amp;", "<", "&lt;", ">", "&gt;", "\"", "&quot;"),
  APOSTROPHES("&", "&amp;", "<", "&lt;", ">", "&gt;", "\"", "&quot;", "'", "&apos;"),
  NUMBERED_APOSTROPHES("&", "&amp;", "<", "&lt;", ">", "&gt;", "\"", "&quot;", "'", "&#39;"),
  NUMBERED_QUOTES("&", "&amp;", "<", "&lt;", ">", "&gt;", "\"", "&#34;", "'", "&#39;"),
  CRLF("&", "&amp;", "<", "&lt;", ">", "&gt;", "\n", "\r\n");

  static final List<Escaping> ALL = List.of(values());

  /** Characters and their spellings in turn, the ampersand first. */
  @SuppressWarnings("ImmutableEnumChecker") // Never written after construction.
  private final String[] pairs;

  Escaping(String... pairs) {
    this.pairs = pairs;
  }

  static Escaping numbered(int number) {
    if (number < 0 || number >= ALL.size()) {
      throw ByteSource.damaged("it names an unknown escaping");
    }
    return ALL.get(number);
  }

  int number() {
    return ALL.indexOf(this);
  }

  String spell(String value) {
    String spelling = value;
    for (int i = 0; i < pairs.length; i += 2) {
      spelling = spelling.replace(pairs[i], pairs[i + 1]);
    }
    return spelling;
  }

  String unspell(String spelling) {
    String value = spelling;
    for (int i = pairs.length - 2; i >= 0; i -= 2) {
      value = value.replace(pairs[i + 1], pairs[i]);
    }
    return value;
  }
}
