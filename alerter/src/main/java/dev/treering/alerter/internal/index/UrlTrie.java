package dev.treering.alerter.internal.index;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * URL patterns in a radix trie, in which {@code *} is stored as any other character and matched as
 * any run. Arrays of children are replaced and never changed, so readers need no lock.
 */
final class UrlTrie {
  private static final Node[] NO_CHILDREN = {};

  private final Node root = new Node("");

  private static final class Node {
    final String label;
    final char first;
    volatile Node[] children = NO_CHILDREN;
    long pattern;
    volatile boolean ends;
    int uses;

    Node(String label) {
      this.label = label;
      first = label.isEmpty() ? 0 : label.charAt(0);
    }

    @Nullable Node child(char c) {
      for (Node child : children) {
        if (child.first == c) {
          return child;
        }
      }
      return null;
    }

    void replace(@Nullable Node old, @Nullable Node next) {
      Node[] kept = new Node[children.length + 1];
      int count = 0;
      for (Node child : children) {
        if (child != old) {
          kept[count++] = child;
        }
      }
      if (next != null) {
        kept[count++] = next;
      }
      children = Arrays.copyOf(kept, count);
    }

    /** Returns a copy in two parts, the upper of which has the first {@code length} characters. */
    Node split(int length) {
      Node lower = new Node(label.substring(length));
      lower.children = children;
      lower.pattern = pattern;
      lower.uses = uses;
      lower.ends = ends;
      Node upper = new Node(label.substring(0, length));
      upper.children = new Node[] {lower};
      return upper;
    }
  }

  /** A place in a node's label, and the place in the URL that it is to match. */
  private record Cursor(Node node, int offset, int at) {}

  private record Star(Node node, int offset) {}

  void add(String pattern) {
    Node node = root;
    int at = 0;
    while (at < pattern.length()) {
      Node child = node.child(pattern.charAt(at));
      Node next = child == null ? new Node(pattern.substring(at)) : child;
      int shared = sharedLength(next.label, pattern, at);
      if (shared < next.label.length()) {
        next = next.split(shared);
      }
      if (next != child) {
        node.replace(child, next);
      }
      node = next;
      at += shared;
    }
    node.pattern = States.hash(pattern);
    node.uses++;
    node.ends = true;
  }

  /** Takes away one use of a pattern that was added. */
  void remove(String pattern) {
    Deque<Node> above = new ArrayDeque<>();
    Node node = root;
    for (int at = 0; at < pattern.length(); at += node.label.length()) {
      above.push(node);
      node = node.child(pattern.charAt(at));
      if (node == null) {
        return;
      }
    }
    node.ends = --node.uses > 0;
    while (!above.isEmpty() && !node.ends && node.children.length == 0) {
      Node parent = above.pop();
      parent.replace(node, null);
      node = parent;
    }
  }

  /** Returns the hash of each pattern that matches. */
  Set<Long> matching(String url) {
    Set<Long> patterns = new HashSet<>();
    // A star takes any run, so it need only try the places before the earliest it has had.
    Map<Star, Integer> earliest = new HashMap<>();
    Deque<Cursor> open = new ArrayDeque<>();
    open.push(new Cursor(root, 0, 0));
    while (!open.isEmpty()) {
      Cursor cursor = open.pop();
      Node node = cursor.node();
      int offset = cursor.offset();
      int at = cursor.at();
      while (offset < node.label.length()
          && node.label.charAt(offset) != '*'
          && at < url.length()
          && node.label.charAt(offset) == url.charAt(at)) {
        offset++;
        at++;
      }
      if (offset == node.label.length()) {
        if (at == url.length() && node.ends) {
          patterns.add(node.pattern);
        }
        descend(node, url, at, open);
      } else if (node.label.charAt(offset) == '*') {
        Star star = new Star(node, offset);
        int tried = earliest.getOrDefault(star, url.length() + 1);
        boolean last = offset + 1 == node.label.length() && node.children.length == 0;
        for (int end = last ? url.length() : at; end < tried; end++) {
          open.push(new Cursor(node, offset + 1, end));
        }
        earliest.put(star, Math.min(at, tried));
      }
    }
    return patterns;
  }

  private static void descend(Node node, String url, int at, Deque<Cursor> open) {
    for (Node child : node.children) {
      if (child.first == '*' || (at < url.length() && child.first == url.charAt(at))) {
        open.push(new Cursor(child, 0, at));
      }
    }
  }

  private static int sharedLength(String label, String pattern, int from) {
    int length = 0;
    while (length < label.length()
        && from + length < pattern.length()
        && label.charAt(length) == pattern.charAt(from + length)) {
      length++;
    }
    return length;
  }
}
