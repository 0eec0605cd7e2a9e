package dev.treering.app.internal.documents;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.cli.Plural;
import dev.treering.app.internal.cli.Sizes;
import dev.treering.store.internal.Times;
import dev.treering.store.internal.documents.ChangeCounts;
import dev.treering.store.internal.documents.VersionRecord;
import java.util.List;
import java.util.StringJoiner;

/** A log entry as JSON, and that JSON in words. */
public final class VersionJson {
  private static final List<String> COUNTS =
      List.of("insert", "delete", "update", "move", "rename");

  private VersionJson() {}

  public static ObjectNode of(VersionRecord version) {
    ChangeCounts counts = version.counts();
    ObjectNode json =
        Json.object()
            .put("version", version.number())
            .put("time", Times.format(version.time()))
            .put("bytes", version.bytes())
            .put("inserts", counts.inserts())
            .put("deletes", counts.deletes())
            .put("updates", counts.updates())
            .put("moves", counts.moves())
            .put("renames", counts.renames());
    if (version.gone()) {
      json.put("gone", true);
    }
    if (version.late()) {
      json.put("late", true);
    }
    return version.repaired() ? json.put("repaired", true) : json;
  }

  public static String summary(JsonNode version) {
    StringJoiner words = new StringJoiner(", ");
    for (String type : COUNTS) {
      int count = version.path(type + "s").asInt();
      if (count > 0) {
        words.add(Plural.of(count, type));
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
