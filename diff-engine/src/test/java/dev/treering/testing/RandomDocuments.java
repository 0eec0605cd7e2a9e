package dev.treering.testing;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A seeded random document that can be edited and spelled. Every spelling of one state has the same
 * meaning: only quotes, order, prefixes, escapes, entities, layout and encoding vary.
 */
public final class RandomDocuments {
  private static final List<String> NAMES = List.of("a", "b", "item", "id", "name", "list", "x-y");
  private static final List<String> URIS = List.of("", "", "", "urn:one", "urn:two");
  private static final List<String> WORDS =
      List.of(
          "one",
          "two",
          "three",
          "4.50",
          "café",
          "日本語",
          "🌲",
          "a<b",
          "R&D",
          "]]>",
          "it's",
          "\"q\"",
          "line\nend",
          "tab\tstop",
          "cr\rhere",
          "Treering",
          "lorem",
          "ipsum",
          "dolor");
  private static final List<String> CHARSETS =
      List.of("UTF-8", "UTF-8", "UTF-8", "UTF-8", "ISO-8859-1", "UTF-16", "Shift_JIS", "KOI8-R");

  private enum Kind {
    ELEMENT,
    TEXT,
    COMMENT,
    PI
  }

  private record Name(String uri, String local) {}

  private static final class Node {
    Kind kind;
    Name name;
    String value;
    final Map<Name, String> attributes = new LinkedHashMap<>();
    final List<Node> children = new ArrayList<>();
  }

  private final Random random;
  private final Node root;
  private long style;

  /** Starts a document of up to a few hundred nodes. */
  public RandomDocuments(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    root = element(4);
    root.children.add(element(3));
    style = random.nextLong();
  }

  /** Makes so many inserts, deletes, updates, moves, renames, wraps and shuffles. */
  public RandomDocuments edit(int count) {
    for (int i = 0; i < count; i++) {
      edit(pick(elements(root, new ArrayList<>())));
    }
    return this;
  }

  /** Picks another way of spelling the document from now on. */
  public RandomDocuments respell() {
    style = random.nextLong();
    return this;
  }

  /** Returns the document as it stands. What was not edited or respelled keeps its bytes. */
  public byte[] bytes() {
    return new Speller(style).document(root);
  }

  private void edit(Node parent) {
    List<Node> children = parent.children;
    int at = random.nextInt(children.size() + 1);
    Node child = at < children.size() ? children.get(at) : null;
    switch (child == null ? random.nextInt(4) : random.nextInt(11)) {
      case 0 -> children.add(at, node(2));
      case 1 -> parent.attributes.put(name(), words(random.nextInt(4)));
      case 2 -> parent.attributes.keySet().removeIf(name -> random.nextBoolean());
      case 3 -> parent.name = name();
      case 4 -> children.remove(at);
      case 5 -> Collections.shuffle(children, random);
      case 6 -> {
        children.remove(at);
        Node target = pick(elements(root, new ArrayList<>()));
        target.children.add(random.nextInt(target.children.size() + 1), child);
      }
      case 7 -> {
        Node wrapper = element(0);
        wrapper.children.add(child);
        children.set(at, wrapper);
      }
      case 8 -> children.addAll(at, children.remove(at).children);
      default -> child.value = child.kind == Kind.TEXT ? reworded(child.value) : plain();
    }
  }

  private String reworded(String text) {
    List<String> words = new ArrayList<>(List.of(text.split(" ", -1)));
    for (int i = random.nextInt(3); i >= 0; i--) {
      words.set(random.nextInt(words.size()), words(1 + random.nextInt(2)));
    }
    return String.join(" ", words);
  }

  private static List<Node> elements(Node node, List<Node> found) {
    if (node.kind == Kind.ELEMENT) {
      found.add(node);
      node.children.forEach(child -> elements(child, found));
    }
    return found;
  }

  private Node node(int depth) {
    int kind = random.nextInt(12);
    if (kind < 8) {
      return element(depth);
    }
    Node leaf = new Node();
    leaf.kind = kind < 10 ? Kind.TEXT : kind == 10 ? Kind.COMMENT : Kind.PI;
    leaf.value = leaf.kind == Kind.TEXT ? text() : plain();
    return leaf;
  }

  private Node element(int depth) {
    Node element = new Node();
    element.kind = Kind.ELEMENT;
    element.name = name();
    for (int i = random.nextInt(4) - 1; i > 0; i--) {
      element.attributes.put(name(), words(random.nextInt(3)));
    }
    for (int i = depth == 0 ? 0 : random.nextInt(6); i > 0; i--) {
      element.children.add(node(depth - 1));
    }
    if (element.children.isEmpty() && random.nextInt(4) > 0) {
      Node text = new Node();
      text.kind = Kind.TEXT;
      text.value = text();
      element.children.add(text);
    }
    return element;
  }

  private Name name() {
    return new Name(pick(URIS), pick(NAMES));
  }

  private String text() {
    int kind = random.nextInt(10);
    return kind == 0 ? " " : words(kind == 1 ? 80 : 1 + random.nextInt(4));
  }

  private String plain() {
    return "note " + random.nextInt(100);
  }

  private String words(int count) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      words.add(pick(WORDS));
    }
    return String.join(" ", words);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static final class Speller {
    private final StringBuilder out = new StringBuilder();
    private final long style;
    private final Charset charset;
    private final String lineEnd;
    private final String indent;
    private final String prefix;
    private final boolean entities;
    private final boolean mark;

    Speller(long style) {
      Random random = new Random(style);
      this.style = style;
      charset = Charset.forName(CHARSETS.get(random.nextInt(CHARSETS.size())));
      lineEnd = random.nextInt(4) == 0 ? "\r\n" : "\n";
      indent = List.of("", "  ", "\t").get(random.nextInt(3));
      prefix = random.nextBoolean() ? "p" : "ns";
      entities = random.nextInt(4) == 0;
      mark = charset.name().equals("UTF-8") && random.nextInt(4) == 0;
    }

    byte[] document(Node root) {
      out.append(mark ? "\uFEFF" : "");
      out.append("<?xml version='1.0' encoding='").append(charset).append("'?>").append(lineEnd);
      if (entities) {
        out.append("<!DOCTYPE a [<!ENTITY t 'Tree&r;'><!ENTITY r 'ring'>]>").append(lineEnd);
      }
      write(root, 0, "");
      return out.append(lineEnd).toString().getBytes(charset);
    }

    /** A choice that depends on the style and the content alone, so that edits stay local. */
    private int choose(Object content, int choices) {
      return new Random(style * 31 + content.hashCode() * 0x9E3779B97F4A7C15L).nextInt(choices);
    }

    private void write(Node node, int depth, String defaultUri) {
      switch (node.kind) {
        case TEXT -> text(node.value);
        case COMMENT -> out.append("<!--").append(node.value).append("-->");
        case PI -> out.append("<?note ").append(node.value).append("?>");
        default -> element(node, depth, defaultUri);
      }
    }

    private void element(Node node, int depth, String defaultUri) {
      String uri = node.name.uri();
      boolean unprefixed = uri.isEmpty() || choose(node.name, 2) == 0;
      String tag = unprefixed ? node.name.local() : qualified(node.name);
      out.append('<').append(tag);
      if (depth == 0) {
        out.append(" xmlns:" + prefix + "one='urn:one' xmlns:" + prefix + "two=\"urn:two\"");
      }
      if (unprefixed && !uri.equals(defaultUri)) {
        out.append(" xmlns='").append(uri).append('\'');
      }
      List<Name> names = new ArrayList<>(node.attributes.keySet());
      if (choose(node.name, 3) == 0) {
        Collections.reverse(names);
      }
      for (Name name : names) {
        char quote = choose(name, 2) == 0 ? '"' : '\'';
        out.append(' ').append(qualified(name)).append('=').append(quote);
        escape(node.attributes.get(name), quote + "\n\t");
        out.append(quote);
      }
      if (node.children.isEmpty() && choose(tag, 2) == 0) {
        out.append("/>");
        return;
      }
      out.append('>');
      boolean laidOut =
          !indent.isEmpty() && node.children.stream().noneMatch(child -> child.kind == Kind.TEXT);
      for (Node child : node.children) {
        out.append(laidOut ? lineEnd + indent.repeat(depth + 1) : "");
        write(child, depth + 1, unprefixed ? uri : defaultUri);
      }
      out.append(laidOut && !node.children.isEmpty() ? lineEnd + indent.repeat(depth) : "");
      out.append("</").append(tag).append('>');
    }

    private String qualified(Name name) {
      return name.uri().isEmpty()
          ? name.local()
          : prefix + name.uri().substring("urn:".length()) + ':' + name.local();
    }

    private void text(String value) {
      if (choose(value.length() / 40, 3) == 0
          && !value.contains("\r")
          && charset.newEncoder().canEncode(value)) {
        String inside = value.replace("]]>", "]]]]><![CDATA[>").replace("\n", lineEnd);
        out.append("<![CDATA[").append(inside).append("]]>");
      } else {
        escape(value, ">");
      }
    }

    private void escape(String value, String special) {
      StringBuilder escaped = new StringBuilder();
      for (int c : value.codePoints().toArray()) {
        if (c == '<' || c == '&') {
          escaped.append(c == '<' ? "&lt;" : "&amp;");
        } else if (c == '\r'
            || special.indexOf(c) >= 0
            || (c > 0x7F && !charset.newEncoder().canEncode(Character.toString(c)))) {
          escaped.append(style % 2 == 0 ? "&#" + c + ';' : "&#x" + Integer.toHexString(c) + ';');
        } else {
          escaped.append(c == '\n' ? lineEnd : Character.toString(c));
        }
      }
      out.append(entities ? escaped.toString().replace("Treering", "&t;") : escaped);
    }
  }
}
