package dev.treering.app.internal.documents;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.cli.Sizes;
import java.util.List;
import java.util.StringJoiner;

/** A version's JSON, in words. */
final class VersionText {
  private static final List<String> COUNTS =
      List.of("insert", "delete", "update", "move", "rename");

  private VersionText() {}

  static String summary(JsonNode version) {
    StringJoiner words = new StringJoiner(", ");
    for (String type : COUNTS) {
      int count = version.path(type + "s").asInt();
      if (count > 0) {
        words.add(count + " " + type + (count == 1 ? "" : "s"));
      }
    }
    if (version.has("gone")) {
      words.add("gone");
    } else if (words.length() == 0) {
      words.add(version.path("version").asInt() == 1 ? "new" : "no change of content");
    }
    return words
        + (version.has("late") ? " (late)" : "")
        + (version.has("repaired") ? " (repaired)" : "");
  }

  static String size(JsonNode version) {
    return version.has("gone") ? "-" : Sizes.format(version.path("bytes").asLong());
  }
}
