package dev.treering.store.internal;

import java.util.List;

/** A URL in which {@code *} matches any run of characters, and nothing else is special. */
public final class UrlPattern {
  /** Matches every URL. */
  public static final UrlPattern ALL = of("*");

  private final String text;
  private final List<String> literals;

  private UrlPattern(String text) {
    this.text = text;
    this.literals = List.of(text.split("\\*", -1));
  }

  /** Reads a pattern. Every text is one. */
  public static UrlPattern of(String text) {
    return new UrlPattern(text);
  }

  /** Returns whether the whole URL matches. There is no backtracking. */
  public boolean matches(String url) {
    if (isLiteral()) {
      return url.equals(text);
    }
    String suffix = literals.get(literals.size() - 1);
    if (!url.startsWith(prefix()) || !url.endsWith(suffix)) {
      return false;
    }
    int position = prefix().length();
    for (int i = 1; i < literals.size() - 1; i++) {
      int found = url.indexOf(literals.get(i), position);
      if (found < 0) {
        return false;
      }
      position = found + literals.get(i).length();
    }
    return position <= url.length() - suffix.length();
  }

  /** Returns whether the pattern has no star, and so names one URL. */
  public boolean isLiteral() {
    return literals.size() == 1;
  }

  /** Returns what every matching URL starts with. */
  public String prefix() {
    return literals.get(0);
  }

  /** Returns the texts before, between and after the stars; some may be empty. */
  public List<String> literals() {
    return literals;
  }

  /** Returns the number of characters that are not stars: the more, the more specific. */
  public int specificity() {
    return text.length() - (literals.size() - 1);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof UrlPattern pattern && text.equals(pattern.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the pattern as it was written. */
  @Override
  public String toString() {
    return text;
  }
}
