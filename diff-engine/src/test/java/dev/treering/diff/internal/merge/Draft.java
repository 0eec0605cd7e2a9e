package dev.treering.diff.internal.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** A random document that can be edited. Every word, value and id in it is used only once. */
final class Draft {
  private final Random random;
  private final Node root;
  private String author = "base";
  private int serial;

  /** An element if it has a name, and otherwise a word. */
  private static final class Node {
    String name = "";
    String word = "";
    String indent = "";
    final Map<String, String> attributes = new TreeMap<>();
    final List<Node> children = new ArrayList<>();
  }

  Draft(long seed) {
    random = new Random(seed);
    root = element(3);
  }

  /** Makes some edits, each signed with the author's name. */
  Draft editedBy(String name, long seed, int edits) {
    author = name;
    random.setSeed(seed);
    for (int i = 0; i < edits; i++) {
      edit();
    }
    return this;
  }

  private void edit() {
    Node node = pick(elements(root));
    List<Node> children = node.children;
    int at = random.nextInt(children.size() + 1);
    boolean onChild = at < children.size();
    switch (random.nextInt(11)) {
      case 0 -> node.attributes.put("k" + random.nextInt(2), token());
      case 1 -> children.add(at, element(1));
      case 2 -> children.add(at, word());
      case 3 -> node.indent = "\n" + " ".repeat(random.nextInt(3));
      case 4 -> {
        List<Node> run = children.subList(at, at + random.nextInt(children.size() - at + 1));
        Node wrapper = element(0);
        wrapper.name = author.substring(0, 1);
        wrapper.children.addAll(run);
        run.clear();
        children.add(at, wrapper);
      }
      case 5 -> {
        if (onChild) {
          children.remove(at);
        }
      }
      case 6 -> {
        if (onChild) {
          children.set(at, word());
        }
      }
      case 7 -> {
        if (onChild) {
          children.addAll(at, children.remove(at).children);
        }
      }
      default -> {
        if (onChild && !children.get(at).name.isEmpty()) {
          Node moved = children.remove(at);
          List<Node> target = pick(elements(root)).children;
          target.add(random.nextInt(target.size() + 1), moved);
        }
      }
    }
  }

  private Node element(int depth) {
    Node node = new Node();
    node.name = pick(List.of("sec", "p", "q"));
    node.attributes.put("xml:id", token());
    boolean prose = random.nextInt(depth + 1) <= 1 && depth < 3;
    for (int i = depth == 0 ? 0 : 1 + random.nextInt(4); i > 0; i--) {
      node.children.add(prose && random.nextInt(4) > 0 ? word() : element(depth - 1));
    }
    return node;
  }

  private Node word() {
    Node node = new Node();
    node.word = token();
    return node;
  }

  private String token() {
    return author + "_" + serial++ + "_";
  }

  private <T> T pick(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }

  private static List<Node> elements(Node node) {
    List<Node> all = new ArrayList<>(List.of(node));
    node.children.stream().filter(c -> !c.name.isEmpty()).forEach(c -> all.addAll(elements(c)));
    return all;
  }

  @Override
  public String toString() {
    return xml(root);
  }

  private static String xml(Node node) {
    if (node.name.isEmpty()) {
      return node.word;
    }
    StringBuilder xml = new StringBuilder("<" + node.name);
    node.attributes.forEach((name, value) -> xml.append(" " + name + "='" + value + "'"));
    if (node.children.isEmpty()) {
      return xml + "/>";
    }
    boolean prose = node.children.stream().anyMatch(child -> child.name.isEmpty());
    List<String> parts = node.children.stream().map(Draft::xml).toList();
    String gap = prose ? "" : node.indent;
    return xml + ">" + gap + String.join(prose ? " " : gap, parts) + gap + "</" + node.name + ">";
  }
}
