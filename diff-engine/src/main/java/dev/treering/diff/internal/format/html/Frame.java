package dev.treering.diff.internal.format.html;

import dev.treering.diff.internal.format.html.Prose.Role;
import dev.treering.diff.internal.tree.Tree;

/**
 * The HTML around a block of the reading view. Only tables get their own tags, and only where those
 * are valid, so that no nesting in a document can make a browser close the host page's elements.
 *
 * @param tag the element's name; empty for a block that needs none, such as a table's body
 * @param attributes the start tag's attributes other than its class
 * @param cssClass how the block is shown
 * @param inside where the block's children are
 */
record Frame(String tag, String attributes, String cssClass, Context inside) {
  /** What may be written at a place. */
  enum Context {
    FLOW,
    PREFORMATTED,
    TABLE,
    ROW,
    CELL;

    boolean takesText() {
      return this != TABLE && this != ROW;
    }
  }

  static Frame of(Tree tree, int element, Role role, Context around) {
    if (!around.takesText()) {
      return inTable(tree, element, role, around);
    }
    return switch (role) {
      case TABLE -> new Frame("table", "", "", Context.TABLE);
      case PREFORMATTED -> new Frame("div", "", "td-pre", Context.PREFORMATTED);
      case HEADING -> heading(tree, element, around);
      case LIST -> new Frame("div", " role=\"list\"", "td-list", around);
      case NUMBERED_LIST -> new Frame("div", " role=\"list\"", "td-list td-numbered", around);
      case ITEM -> new Frame("div", " role=\"listitem\"", "td-item", around);
      case QUOTATION -> new Frame("div", "", "td-quote", around);
      case PARAGRAPH -> new Frame("div", "", "td-p", around);
      default -> new Frame("div", "", "", around);
    };
  }

  private static Frame inTable(Tree tree, int element, Role role, Context around) {
    if (around == Context.ROW) {
      String spans = span(tree, element, "colspan") + span(tree, element, "rowspan");
      return new Frame(role == Role.HEADER_CELL ? "th" : "td", spans, "", Context.CELL);
    }
    return switch (role) {
      case ROW -> new Frame("tr", "", "", Context.ROW);
      case BLOCK -> new Frame("", "", "", Context.TABLE);
      default -> new Frame("caption", "", "", Context.CELL);
    };
  }

  private static Frame heading(Tree tree, int element, Context around) {
    String name = Prose.nameOf(tree, element);
    int level = name.matches("h[1-6]") ? name.charAt(1) - '0' : tree.depth(element) - 1;
    level = Math.max(1, Math.min(4, level));
    return new Frame(
        "div", " role=\"heading\" aria-level=\"" + level + "\"", "td-h" + level, around);
  }

  private static String span(Tree tree, int cell, String name) {
    String value = tree.attribute(cell, name);
    return value != null && value.matches("[0-9]{1,3}") ? " " + name + "=\"" + value + "\"" : "";
  }

  String start(String moreClasses) {
    String classes = (cssClass + " " + moreClasses).strip();
    return tag.isEmpty()
        ? ""
        : "<" + tag + attributes + (classes.isEmpty() ? "" : " class=\"" + classes + "\"") + ">";
  }

  String end() {
    return tag.isEmpty() ? "" : "</" + tag + ">";
  }
}
