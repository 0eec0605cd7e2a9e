package dev.treering.diff.internal.key;

import java.util.Locale;
import java.util.Set;

/**
 * What a field's name says about its being a key. Two versions often show several fields that are
 * all unique and all stable, such as a title and a guid, and then only the names tell them apart. A
 * name never makes a key of a field that the data shows not to be one.
 */
public enum KeyStrength {
  /** The name says nothing. */
  NONE,
  /** It often names a record, and is often edited. */
  LABEL,
  /** It names a record: another value is another record. */
  NAME,
  /** It is some identifier, such as {@code orderId}. */
  QUALIFIED_ID,
  /** It is the identifier. */
  ID;

  private static final Set<String> IDS =
      Set.of("id", "guid", "uuid", "key", "identifier", "sku", "isbn", "doi", "gtin", "ean");
  private static final Set<String> NAMES =
      Set.of("name", "code", "loc", "url", "uri", "link", "slug", "about", "symbol", "email");
  private static final Set<String> LABELS =
      Set.of("title", "href", "src", "label", "number", "path", "ref", "term");
  private static final Set<String> WORDS_ENDING_IN_ID =
      Set.of("aid", "bid", "grid", "lid", "mid", "paid", "void");

  /** Judges a local name. */
  public static KeyStrength of(String local) {
    String name = local.toLowerCase(Locale.ROOT);
    if (IDS.contains(name)) {
      return ID;
    }
    if (name.endsWith("id") && name.length() <= 4 && !WORDS_ENDING_IN_ID.contains(name)) {
      return QUALIFIED_ID;
    }
    String last = lastWord(local).toLowerCase(Locale.ROOT);
    if (IDS.contains(last)) {
      return QUALIFIED_ID;
    }
    if (NAMES.contains(name) || last.equals("code")) {
      return NAME;
    }
    return LABELS.contains(last) || NAMES.contains(last) ? LABEL : NONE;
  }

  /** Returns whether another value in such a field means another record. */
  public boolean identifies() {
    return compareTo(NAME) >= 0;
  }

  /** Returns whether the field is an identifier rather than a name. */
  public boolean isId() {
    return compareTo(QUALIFIED_ID) >= 0;
  }

  private static String lastWord(String name) {
    for (int i = name.length() - 1; i > 0; i--) {
      char before = name.charAt(i - 1);
      if ("-_.".indexOf(before) >= 0
          || (Character.isUpperCase(name.charAt(i)) && Character.isLowerCase(before))) {
        return name.substring(i);
      }
    }
    return name;
  }
}
