package dev.treering.diff.internal.read;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.CharData;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.Dtd;
import dev.treering.diff.internal.tree.Faults;
import dev.treering.diff.internal.tree.NameTable;
import dev.treering.diff.internal.tree.Scope;
import dev.treering.diff.internal.tree.StartTag;
import dev.treering.diff.internal.tree.Symbol;
import dev.treering.diff.internal.tree.XmlChars;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives a start tag its meaning: a scope, a name, and a hash of its attributes in any order. */
final class ElementOpener {
  private static final String XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

  private final byte[] text;
  private final NameTable names;
  private final CharData values;
  private final Dtd dtd;
  private final Faults faults;
  private long[] labels = new long[8];
  private boolean sawId;
  private int weight;

  ElementOpener(byte[] text, NameTable names, CharData values, Dtd dtd, Faults faults) {
    this.text = text;
    this.names = names;
    this.values = values;
    this.dtd = dtd;
    this.faults = faults;
  }

  /** Returns the element's name, in the scope that its own declarations make. */
  Symbol symbol(StartTag tag, Scope outer) {
    boolean declares = tag.hasReservedAttribute() || !dtd.attributes().isEmpty();
    Scope scope = declares ? scope(tag, outer) : outer;
    return names.intern(text, tag.start() + 1, tag.nameEnd(), Symbol.Role.ELEMENT, scope, faults);
  }

  /** Checks the attributes, and returns the hash of the element without its children. */
  long hash(StartTag tag, Symbol element) {
    long sum = 0;
    int count = 0;
    weight = 1;
    if (labels.length < tag.count()) {
      labels = new long[tag.count()];
    }
    for (int i = 0; i < tag.count(); i++) {
      if (!tag.isDeclaration(i)) {
        Symbol name = tag.attributeSymbol(i, element, names);
        values.attribute(tag.valueFrom(i), tag.valueTo(i));
        labels[count++] = name.label();
        sum += Checksum.mix(name.label(), values.hash());
        weight += TreeBuilder.weightOf(values.length());
      }
    }
    if (count > 1 && hasDuplicate(count)) {
      throw faults.illFormed("an attribute is given twice", tag.start());
    }
    if (!dtd.attributesOf(element.name()).isEmpty()) {
      sum = hashWithDefaults(tag, element);
    }
    return Checksum.mix(element.label(), sum);
  }

  /** Returns the weight of the element last hashed, without its children. */
  int weight() {
    return weight;
  }

  /** Returns whether any element so far had an ID attribute. */
  boolean sawId() {
    return sawId;
  }

  private long hashWithDefaults(StartTag tag, Symbol element) {
    long sum = 0;
    weight = 1;
    for (Attribute attribute : tag.attributes(element, names, values, dtd)) {
      byte[] value = attribute.value().getBytes(StandardCharsets.UTF_8);
      sum +=
          Checksum.mix(Symbol.labelOf(Symbol.Role.ATTRIBUTE, attribute.name()), Checksum.of(value));
      weight += TreeBuilder.weightOf(value.length);
    }
    return sum;
  }

  private boolean hasDuplicate(int count) {
    if (count > 2) {
      Arrays.sort(labels, 0, count);
    }
    for (int i = 1; i < count; i++) {
      if (labels[i] == labels[i - 1]) {
        return true;
      }
    }
    return false;
  }

  private Scope scope(StartTag tag, Scope outer) {
    Map<String, String> reserved = new LinkedHashMap<>();
    for (int i = 0; i < tag.count(); i++) {
      if (XmlChars.startsWith(text, tag.nameFrom(i), "xml")) {
        values.attribute(tag.valueFrom(i), tag.valueTo(i));
        if (reserved.put(tag.attributeName(i), values.string()) != null) {
          throw faults.illFormed("an attribute is given twice", tag.start());
        }
      }
    }
    for (Dtd.DeclaredAttribute declared :
        dtd.attributes().getOrDefault(tag.elementName(), List.of())) {
      sawId |= declared.id();
      String value = reserved.getOrDefault(declared.name(), declared.defaultValue());
      if (value != null) {
        reserved.put(declared.name(), StartTag.normalise(value, declared));
      }
    }
    Scope scope = outer;
    for (Map.Entry<String, String> attribute : reserved.entrySet()) {
      String name = attribute.getKey();
      sawId |= name.equals("xml:id");
      if (name.equals("xml:space")) {
        scope = names.preserve(scope, attribute.getValue().equals("preserve"));
      } else if (name.equals("xmlns") || name.startsWith("xmlns:")) {
        scope = bind(scope, name, attribute.getValue(), tag.start());
      }
    }
    return scope;
  }

  private Scope bind(Scope outer, String declaration, String uri, int at) {
    String prefix = declaration.equals("xmlns") ? "" : declaration.substring("xmlns:".length());
    boolean undeclares = uri.isEmpty() && !prefix.isEmpty();
    if (!XmlChars.isQualifiedName(declaration)
        || prefix.equals("xmlns")
        || uri.equals(XMLNS_NAMESPACE)
        || prefix.equals("xml") != uri.equals(Scope.XML_NAMESPACE)
        || (undeclares && !dtd.xml11())) {
      faults.repair("the declaration " + Faults.quote(declaration) + " is not allowed", at);
      return outer;
    }
    return undeclares ? outer : names.bind(outer, prefix, uri);
  }
}
