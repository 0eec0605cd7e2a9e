package dev.treering.diff.internal.tree;

import java.util.Set;

/** The part of HTML's vocabulary that decides where a space between two elements can be seen. */
final class HtmlNames {
  private static final String XHTML = "http://www.w3.org/1999/xhtml";

  private static final Set<String> INLINE =
      words(
          "a abbr acronym b bdi bdo big button cite code data del dfn em font i img input ins kbd"
              + " label mark q s samp select small span strike strong sub sup time tt u var");

  // Outside the XHTML namespace, only names that data documents seldom use for anything else.
  private static final Set<String> PROSE =
      words("p div span li td th dd dt h1 h2 h3 h4 h5 h6 blockquote figcaption em strong pre");

  private HtmlNames() {}

  static boolean isInline(Name name) {
    return (name.uri().isEmpty() || name.uri().equals(XHTML)) && INLINE.contains(name.local());
  }

  static boolean holdsProse(Name name) {
    return name.uri().equals(XHTML) || (name.uri().isEmpty() && PROSE.contains(name.local()));
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
