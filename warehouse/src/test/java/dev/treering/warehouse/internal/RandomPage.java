package dev.treering.warehouse.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.diff.ReadOptions;
import dev.treering.warehouse.internal.write.Crawl;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** A page of few names and few words, which is edited at random from one crawl to the next. */
final class RandomPage {
  static final List<String> WORDS = List.of("ash", "birch", "cedar", "elm", "fir", "oak", "yew");
  static final List<String> NAMES = List.of("a", "b", "c", "d");
  static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

  /** An element, or a text if it has no name. */
  private static final class Node {
    String name = "";
    String text = "";
    final Map<String, String> attributes = new TreeMap<>();
    final List<Node> children = new ArrayList<>();
  }

  private final Random random;
  private final Node root;

  private RandomPage(Random random) {
    this.random = random;
    root = element(3);
    root.name = "page";
  }

  /** Crawls an hour apart, with ties, repeats and gone pages, of which some arrive late. */
  static List<Crawl> crawls(String url, int count, Random random) {
    RandomPage page = new RandomPage(random);
    List<Crawl> crawls = new ArrayList<>();
    Instant time = START;
    for (int i = 0; i < count; i++) {
      time = time.plusSeconds(random.nextInt(8) == 0 ? 0 : 3600);
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        page.edit();
      }
      byte[] xml = write(page.root, random.nextBoolean()).getBytes(UTF_8);
      crawls.add(
          i > 0 && random.nextInt(12) == 0
              ? Crawl.gone(url, time)
              : Crawl.body(url, time, xml, ReadOptions.DEFAULT));
    }
    for (int late = random.nextInt(3); late > 0; late--) {
      Collections.swap(crawls, 1 + random.nextInt(count - 1), 1 + random.nextInt(count - 1));
    }
    return crawls;
  }

  private void edit() {
    List<Node> elements = new ArrayList<>();
    collect(root, elements);
    Node element = pick(elements);
    List<Node> children = element.children;
    switch (children.isEmpty() ? 0 : random.nextInt(8)) {
      case 0 -> children.add(random.nextInt(children.size() + 1), child(2));
      case 1 -> children.remove(random.nextInt(children.size()));
      case 2 -> {
        Node moved = children.remove(random.nextInt(children.size()));
        elements.clear();
        collect(root, elements);
        pick(elements).children.add(0, moved);
      }
      case 3 -> element.name = pick(NAMES);
      case 4 -> element.attributes.put(random.nextBoolean() ? "x" : "y", words());
      case 5 -> element.attributes.remove("x");
      default -> {
        Node text = pick(children);
        text.text = random.nextBoolean() ? words() : text.text + " " + words();
      }
    }
  }

  private Node element(int depth) {
    Node element = new Node();
    element.name = pick(NAMES);
    if (random.nextInt(3) == 0) {
      element.attributes.put("x", words());
    }
    for (int count = 1 + random.nextInt(1 + depth); count > 0; count--) {
      element.children.add(child(depth - 1));
    }
    return element;
  }

  private Node child(int depth) {
    if (depth >= 0 && random.nextInt(5) > 0) {
      return element(depth);
    }
    Node text = new Node();
    text.text = words();
    return text;
  }

  private String words() {
    List<String> words = new ArrayList<>();
    for (int count = random.nextInt(20) == 0 ? 150 : 1 + random.nextInt(3); count > 0; count--) {
      words.add(pick(WORDS));
    }
    return String.join(" ", words);
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static void collect(Node node, List<Node> elements) {
    if (!node.name.isEmpty()) {
      elements.add(node);
      node.children.forEach(child -> collect(child, elements));
    }
  }

  private static String write(Node node, boolean indented) {
    if (node.name.isEmpty()) {
      return node.text;
    }
    boolean layout = indented && node.children.stream().noneMatch(child -> child.name.isEmpty());
    StringBuilder xml = new StringBuilder("<" + node.name);
    node.attributes.forEach((name, value) -> xml.append(" " + name + "='" + value + "'"));
    xml.append('>');
    node.children.forEach(child -> xml.append(layout ? "\n " : "").append(write(child, indented)));
    return xml.append("</" + node.name + ">").toString();
  }
}
