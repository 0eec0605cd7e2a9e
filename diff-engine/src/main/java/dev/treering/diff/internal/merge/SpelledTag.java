package dev.treering.diff.internal.merge;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A start tag cut into parts that keep their spelling.
 *
 * @param attributes by qualified name, namespace declarations among them
 * @param tail what follows the last attribute, up to and with the closing bracket
 */
record SpelledTag(String name, Map<String, Field> attributes, String tail) {
  private static final Pattern NAME = Pattern.compile("<([^\\s/>]++)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(\\s*+)([^\\s=/>]++)(\\s*+=\\s*+)(\"[^\"]*+\"|'[^']*+')");

  /** An attribute: the whitespace before its name, and all that follows the name. */
  record Field(String lead, String equalsSign, String quoted) {
    String value() {
      String raw = quoted.substring(1, quoted.length() - 1);
      return Spelling.meaning(raw.replaceAll("\r\n|[\t\r\n]", " "));
    }
  }

  /** Parses a well-formed start tag; no tag at all has no parts. */
  static SpelledTag parse(String tag) {
    Matcher name = NAME.matcher(tag);
    if (!name.lookingAt()) {
      return new SpelledTag("", Map.of(), "");
    }
    Map<String, Field> attributes = new LinkedHashMap<>();
    Matcher field = ATTRIBUTE.matcher(tag);
    int at = name.end();
    while (field.region(at, tag.length()).lookingAt()) {
      attributes.put(field.group(2), new Field(field.group(1), field.group(3), field.group(4)));
      at = field.end();
    }
    return new SpelledTag(name.group(1), attributes, tag.substring(at));
  }

  static String prefixOf(String qualified) {
    return qualified.substring(0, Math.max(0, qualified.indexOf(':')));
  }

  boolean closesItself() {
    return tail.endsWith("/>");
  }

  /** Returns the tag up to its tail. */
  String head() {
    StringBuilder head = new StringBuilder("<").append(name);
    attributes.forEach(
        (key, field) ->
            head.append(field.lead).append(key).append(field.equalsSign).append(field.quoted));
    return head.toString();
  }
}
