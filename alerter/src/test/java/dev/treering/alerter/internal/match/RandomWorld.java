package dev.treering.alerter.internal.match;

import dev.treering.alerter.Kind;
import dev.treering.alerter.Setting;
import dev.treering.alerter.Subscription;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Documents, edits and subscriptions from so few names and values that they often meet. */
final class RandomWorld {
  private final Random random;
  private Element root;

  private static final class Element {
    String name = "";
    String text = "";
    final Map<String, String> attributes = new TreeMap<>();
    final List<Element> children = new ArrayList<>();
  }

  RandomWorld(long seed) {
    random = new Random(seed);
    root = element(0);
  }

  String url() {
    return pick("s://a/x", "s://a/xy", "s://b/x", "s://ab/yx");
  }

  String newDocument() {
    root = element(0);
    return write(root);
  }

  String editedDocument() {
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      Element target = any();
      switch (random.nextInt(10)) {
        case 0 -> target.children.add(0, element(2));
        case 1 -> take(target);
        case 2 -> target.name = name();
        case 3 -> target.attributes.put(pick("k", "m"), value());
        case 4 -> target.attributes.remove("k");
        case 5 -> {
          List<Element> moved = take(target);
          any().children.addAll(moved);
        }
        case 6 -> target.children.addAll(take(target));
        default -> target.text = value();
      }
    }
    return write(root);
  }

  Subscription subscription(String name) {
    Subscription made =
        Subscription.named(name)
            .withUrl(pick("*", "*", "s://a/*", "s://a*", "*x", "*/x*", "s://*b/*x", "**y", url()));
    if (random.nextBoolean()) {
      Kind[] kinds =
          Arrays.stream(Kind.values()).filter(k -> random.nextBoolean()).toArray(Kind[]::new);
      made = made.withOn(kinds.length == 0 ? Kind.values() : kinds);
    }
    made = made.withPath(random.nextInt(5) == 0 ? null : path());
    for (int filters = random.nextInt(3); filters > 0; filters--) {
      made =
          switch (random.nextInt(8)) {
            case 0 -> made.with(Setting.CONTAINS, pick("red", "BIG red", "\"red fox\"", "5"));
            case 1 -> made.with(pick(Setting.FELL, Setting.ROSE), pick("0", "5", "50%", "100%"));
            case 2 -> made.with(pick(Setting.BELOW, Setting.ABOVE), pick("0", "5", "7", "10"));
            default -> made.withWhere(where());
          };
    }
    return made;
  }

  boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String where() {
    String subject = pick(".", "$new", "$old", "a", "@k", "$new/b", "$old/@k", "a/b", "..");
    String literal = "'" + value() + "'";
    String comparison =
        pick(" < ", "<=", " > ", " >= ", " = ") + pick("-0", "5", "7.5", "10", "-5");
    return pick(
        subject + " = " + literal,
        subject + " eq " + literal,
        subject + " != " + literal,
        "contains(" + subject + ", '" + pick("ed f", "re", "0", "d5") + "')",
        "exists($old) and " + subject + " = " + literal,
        "@m = '5' or exists(b) and " + subject + " = " + literal,
        "not(" + subject + " = " + literal + " and true())",
        pick("number", "tr:number", "") + "(" + subject + ")" + comparison,
        subject + comparison + " and true()",
        "tr:number($new) < tr:number($old)");
  }

  private String path() {
    if (chance(30)) {
      return "/";
    }
    StringBuilder path = new StringBuilder(pick("", "", "", "/", "//"));
    for (int steps = 1 + random.nextInt(2); steps > 0; steps--) {
      path.append(pick(name(), "*"));
      if (chance(3)) {
        String equality = pick("@k", "a", ".", "b/@m", "*") + "='" + value() + "'";
        path.append('[')
            .append(pick(equality, equality, "2", "b and " + equality, "@k>4"))
            .append(']');
      }
      path.append(steps > 1 ? pick("/", "//") : "");
    }
    String last = pick("/@k", "/@*", "//@m[.='5']", "/text()", "//node()", "/comment()");
    return path + (chance(3) ? last : "");
  }

  private List<Element> take(Element parent) {
    return parent.children.isEmpty()
        ? List.of()
        : List.of(parent.children.remove(random.nextInt(parent.children.size())));
  }

  private Element any() {
    Element at = root;
    while (!at.children.isEmpty() && !chance(4)) {
      at = at.children.get(random.nextInt(at.children.size()));
    }
    return at;
  }

  private Element element(int depth) {
    Element element = new Element();
    element.name = name();
    if (random.nextBoolean()) {
      element.attributes.put(pick("k", "m"), value());
    }
    for (int i = depth > 2 ? 0 : random.nextInt(4) + (depth == 0 ? 3 : 0); i > 0; i--) {
      element.children.add(element(depth + 1));
    }
    element.text = element.children.isEmpty() ? value() : "";
    return element;
  }

  private String write(Element element) {
    StringBuilder xml = new StringBuilder("<" + element.name);
    element.attributes.forEach((name, value) -> xml.append(" " + name + "='" + value + "'"));
    xml.append('>').append(element.text.equals("0") ? "0<!--zero-->" : element.text);
    element.children.forEach(
        child -> xml.append(element.text.isEmpty() ? "\n" : "").append(write(child)));
    return xml + "</" + element.name + ">";
  }

  private String name() {
    return pick("a", "b", "c");
  }

  private String value() {
    return pick("0", "5", "10", "-5", " 5 ", "red", "big red fox");
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
