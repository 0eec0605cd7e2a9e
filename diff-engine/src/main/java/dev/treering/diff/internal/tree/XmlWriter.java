package dev.treering.diff.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes nodes as well-formed XML, declaring each namespace where it is first needed. */
public final class XmlWriter {
  private record Binding(String prefix, @Nullable String before) {}

  private record Open(String name, List<Binding> bindings) {}

  private final StringBuilder out = new StringBuilder();
  private final Map<String, String> inScope =
      new HashMap<>(Map.of("", "", "xml", Scope.XML_NAMESPACE));
  private final Deque<Open> open = new ArrayDeque<>();
  private boolean inTag;

  /** Starts an element. */
  public void start(Name name, List<Attribute> attributes) {
    start(name, attributes, Map.of());
  }

  /** Starts an element, and declares the given namespaces on it as well. */
  public void start(Name name, List<Attribute> attributes, Map<String, String> namespaces) {
    Map<String, String> needed = new LinkedHashMap<>();
    needed.put(name.prefix(), name.uri());
    StringBuilder written = new StringBuilder();
    for (Attribute attribute : attributes) {
      written.append(XmlText.attribute(qualify(attribute.name(), needed), attribute.value()));
    }
    namespaces.forEach(needed::putIfAbsent);
    finishTag();
    out.append('<').append(name.qualified());
    List<Binding> bindings = new ArrayList<>(0);
    needed.forEach(
        (prefix, uri) -> {
          if (!uri.equals(inScope.get(prefix))) {
            bindings.add(new Binding(prefix, inScope.put(prefix, uri)));
            out.append(XmlText.declaration(prefix, uri));
          }
        });
    out.append(written);
    open.push(new Open(name.qualified(), bindings));
    inTag = true;
  }

  /** Names that come from different versions can want one prefix for two namespaces. */
  private static String qualify(Name name, Map<String, String> needed) {
    if (name.uri().isEmpty()) {
      return name.local();
    }
    String prefix = name.prefix();
    while (prefix.isEmpty() || !needed.getOrDefault(prefix, name.uri()).equals(name.uri())) {
      prefix = "n" + prefix;
    }
    needed.put(prefix, name.uri());
    return prefix + ':' + name.local();
  }

  /** Ends the innermost open element. */
  public void end() {
    Open element = open.pop();
    out.append(inTag ? "/>" : "</" + element.name() + '>');
    inTag = false;
    for (Binding binding : element.bindings()) {
      inScope.compute(binding.prefix(), (prefix, uri) -> binding.before());
    }
  }

  /** Writes text. */
  public void text(String value) {
    if (!value.isEmpty()) {
      finishTag();
      out.append(XmlText.escape(value));
    }
  }

  /** Writes a comment. */
  public void comment(String value) {
    finishTag();
    out.append("<!--").append(value).append("-->");
  }

  /** Writes a processing instruction. */
  public void instruction(String target, String value) {
    finishTag();
    out.append("<?").append(target).append(value.isEmpty() ? "" : " ").append(value).append("?>");
  }

  /** Writes a text, comment or instruction of a tree. */
  public void leaf(Tree tree, int node) {
    switch (tree.kind(node)) {
      case COMMENT -> comment(tree.value(node));
      case PI -> instruction(tree.name(node).local(), tree.value(node));
      default -> text(tree.value(node));
    }
  }

  /** Returns the number of open elements. */
  public int depth() {
    return open.size();
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private void finishTag() {
    if (inTag) {
      out.append('>');
      inTag = false;
    }
  }
}
