package dev.treering.ingest.internal.envelope;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.diff.TreeringException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** JSON with the user's own field names. A role that is not mapped goes by its own name. */
final class FieldMapping implements Envelope {
  private static final List<String> ROLES =
      List.of("url", "body", "time", "status", "content-type", "charset");
  private static final int FIELDS_SHOWN = 12;
  private static final int NAME_SHOWN = 40;

  private final Map<String, String> fields;

  FieldMapping(Map<String, String> fields) {
    for (String role : fields.keySet()) {
      if (!ROLES.contains(role)) {
        throw new TreeringException(
            "--field maps " + String.join(", ", ROLES) + "; '" + role + "' is none of them");
      }
    }
    this.fields = Map.copyOf(fields);
  }

  /** The user's word goes before a known crawler's shape when every field they named is there. */
  @Override
  public boolean recognises(JsonNode json) {
    return !fields.isEmpty()
        && fields.values().stream().noneMatch(name -> JsonFields.find(json, name).isMissingNode());
  }

  @Override
  public Fetch open(JsonNode json, Instant sent) {
    return new Fetch(
        value(json, "url"),
        value(json, "time"),
        status(json),
        value(json, "content-type"),
        value(json, "charset"),
        value(json, "body"),
        "JSON with no document in a field '"
            + fields.getOrDefault("body", "body")
            + "' (it has "
            + fieldNames(json)
            + "); name the field with --field body=NAME");
  }

  /** A field that merely happens to be called status may hold anything. */
  private @Nullable String status(JsonNode json) {
    String status = value(json, "status");
    return status == null || fields.containsKey("status") || status.matches("[1-5]\\d\\d")
        ? status
        : null;
  }

  private @Nullable String value(JsonNode json, String role) {
    return JsonFields.text(json, fields.getOrDefault(role, role));
  }

  private static String fieldNames(JsonNode json) {
    return json.isEmpty()
        ? "no fields"
        : json.properties().stream()
            .limit(FIELDS_SHOWN)
            .map(Map.Entry::getKey)
            .map(name -> name.substring(0, Math.min(name.length(), NAME_SHOWN)))
            .collect(Collectors.joining(", "));
  }
}
