package dev.treering.diff.internal.format.html;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * What an inline element does to its text.
 *
 * @param name what a reader would call it, such as "bold"
 * @param cssClass how it is shown, or nothing
 * @param detail a link's target, or another element's attributes
 */
record Formatting(String name, String cssClass, String detail) {
  private static final String LINK = "link";
  private static final Set<String> TARGETS = Set.of("href", "url", "linkend", "target");

  static Formatting of(Tree tree, int element) {
    String tag = Prose.nameOf(tree, element);
    StringJoiner attributes = new StringJoiner(" ");
    List<Attribute> all = new ArrayList<>(tree.attributes(element));
    all.sort((a, b) -> a.name().local().compareTo(b.name().local()));
    for (Attribute attribute : all) {
      if (TARGETS.contains(attribute.name().local())) {
        return new Formatting(LINK, "td-link", attribute.value());
      }
      attributes.add(attribute.name().local() + "=" + attribute.value());
    }
    String detail = attributes.toString();
    return switch (tag) {
      case "b", "strong", "bold" -> new Formatting("bold", "td-bold", detail);
      case "i", "em", "emphasis", "italic", "cite", "var", "hi" ->
          new Formatting("italic", "td-italic", detail);
      case "code", "tt", "kbd", "samp", "literal", "monospace" ->
          new Formatting("monospaced", "td-code", detail);
      case "u" -> new Formatting("underlined", "", detail);
      case "s", "strike", "del" -> new Formatting("struck through", "", detail);
      case "sup" -> new Formatting("superscript", "td-sup", detail);
      case "sub" -> new Formatting("subscript", "td-sub", detail);
      default -> new Formatting("marked as " + tree.name(element).local(), "", detail);
    };
  }

  /** Tells in words how text's formatting changed; nothing if it didn't. */
  static String change(List<Formatting> before, List<Formatting> after) {
    StringJoiner words = new StringJoiner(", ");
    for (Formatting gone : before) {
      if (after.stream().noneMatch(gone::isLike)) {
        words.add(gone.name.equals(LINK) ? "link removed" : "no longer " + gone.name);
      }
    }
    for (Formatting come : after) {
      if (!before.contains(come)) {
        Formatting was = before.stream().filter(come::isLike).findAny().orElse(null);
        words.add(was == null ? come.arrival() : come.changeFrom(was));
      }
    }
    return words.toString();
  }

  private boolean isLike(Formatting other) {
    return name.equals(other.name);
  }

  private String arrival() {
    return name.equals(LINK) ? "now a link to " + detail : "now " + name;
  }

  private String changeFrom(Formatting was) {
    if (name.equals(LINK)) {
      return "link changed from " + was.detail + " to " + detail;
    }
    StringJoiner changed = new StringJoiner(", ").setEmptyValue("attributes removed");
    List<String> before = List.of(was.detail.split(" (?=\\S+=)", -1));
    for (String attribute : detail.split(" (?=\\S+=)", -1)) {
      if (!attribute.isEmpty() && !before.contains(attribute)) {
        changed.add("now " + attribute);
      }
    }
    return changed.toString();
  }
}
