package dev.treering.ingest.internal.envelope;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds values in crawlers' JSON, where a lone value is often wrapped in a list. */
final class JsonFields {
  private JsonFields() {}

  /** The text of the first of these fields that has any. */
  static @Nullable String text(JsonNode object, String... names) {
    for (String name : names) {
      JsonNode value = find(object, name);
      JsonNode first = value.isArray() ? value.path(0) : value;
      if (first.isValueNode() && !first.isNull()) {
        // Doubles print with an exponent, which is no way to spell a time.
        return first.isDouble() && Double.isFinite(first.doubleValue())
            ? first.decimalValue().toPlainString()
            : first.asText();
      }
    }
    return null;
  }

  /** The field of this name, in any case; failing that, dots lead into nested objects. */
  static JsonNode find(JsonNode object, String name) {
    if (object.has(name)) {
      return object.path(name);
    }
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (field.getKey().equalsIgnoreCase(name)) {
        return field.getValue();
      }
    }
    int dot = name.indexOf('.');
    return dot < 0
        ? object.path(name)
        : find(find(object, name.substring(0, dot)), name.substring(dot + 1));
  }
}
