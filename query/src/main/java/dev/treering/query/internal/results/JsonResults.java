package dev.treering.query.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import net.sf.saxon.ma.arrays.ArrayItem;
import net.sf.saxon.ma.map.KeyValuePair;
import net.sf.saxon.ma.map.MapItem;
import net.sf.saxon.om.FunctionItem;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.NumericValue;

/** JSON Lines. Inside a map or an array, no item is null and several items are an array. */
final class JsonResults implements Results {
  private final Writer out;

  JsonResults(Writer out) {
    this.out = out;
  }

  @Override
  public void add(Item item) throws IOException, XPathException {
    out.write(of(item));
    out.write('\n');
  }

  static String of(GroundedValue value) throws XPathException {
    if (value.getLength() != 1) {
      return value.getLength() == 0 ? "null" : array(value.asIterable());
    }
    Item item = value.head();
    if (item instanceof MapItem map) {
      StringJoiner object = new StringJoiner(",", "{", "}");
      for (Map.Entry<String, GroundedValue> entry : entries(map).entrySet()) {
        object.add(quoted(entry.getKey()) + ":" + of(entry.getValue()));
      }
      return object.toString();
    }
    if (item instanceof ArrayItem array) {
      return array(array.members());
    }
    if (item instanceof FunctionItem) {
      throw new XPathException("a function cannot be a result; call it", "SENR0001");
    }
    if (item instanceof NodeInfo node) {
      return quoted(NodeXml.of(node));
    }
    String text = item.getStringValue();
    boolean finite =
        item instanceof NumericValue number && !number.isNaN() && !text.endsWith("INF");
    return finite || item instanceof BooleanValue ? text : quoted(text);
  }

  /** A map's entries by name. XQuery gives them no order, and output should be repeatable. */
  static SortedMap<String, GroundedValue> entries(MapItem map) throws XPathException {
    SortedMap<String, GroundedValue> entries = new TreeMap<>();
    for (KeyValuePair pair : map.keyValuePairs()) {
      String name = pair.key.getStringValue();
      if (entries.put(name, pair.value) != null) {
        throw new XPathException("two keys of a map are both written " + name, "SERE0022");
      }
    }
    return entries;
  }

  private static String array(Iterable<? extends GroundedValue> members) throws XPathException {
    StringJoiner array = new StringJoiner(",", "[", "]");
    for (GroundedValue member : members) {
      array.add(of(member));
    }
    return array.toString();
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isControl(c)) {
        json.append(escape(c));
      } else {
        json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return json.append('"').toString();
  }

  static boolean isControl(char c) {
    return Character.isISOControl(c) || c == '\u2028' || c == '\u2029';
  }

  static String escape(char c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> String.format("\\u%04x", (int) c);
    };
  }
}
