package dev.treering.app.internal.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.cli.Plural;
import dev.treering.store.internal.Times;
import dev.treering.warehouse.internal.write.Outcome;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What an import has come to. */
final class ImportTally {
  private static final int MOST_LISTED = 100;

  private final List<Refusal> refusals = new ArrayList<>();
  private long stored;
  private long late;
  private long unchanged;
  private long rejected;

  /** One of the first versions that were set aside. */
  record Refusal(String url, String time, String cause) {}

  void add(Instant time, Outcome outcome) {
    if (outcome.isNewVersion()) {
      stored++;
      late += outcome.status() == Outcome.Status.LATE ? 1 : 0;
    } else if (outcome.status() == Outcome.Status.REJECTED) {
      rejected++;
      list(new Refusal(outcome.url(), Times.format(time), String.valueOf(outcome.cause())));
    } else {
      unchanged++;
    }
  }

  /** Adds what {@link #toJson} wrote. */
  void add(JsonNode other) {
    stored += other.path("stored").asLong();
    late += other.path("late").asLong();
    unchanged += other.path("unchanged").asLong();
    rejected += other.path("rejected").asLong();
    for (JsonNode row : other.path("rejections")) {
      list(
          new Refusal(
              row.path("url").asText(), row.path("time").asText(), row.path("cause").asText()));
    }
  }

  long rejected() {
    return rejected;
  }

  /** Documents are stored side by side, so the order in which they were refused is chance. */
  List<Refusal> refusals() {
    return refusals.stream().sorted(Comparator.comparing(Refusal::url)).toList();
  }

  ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("stored", stored)
            .put("late", late)
            .put("unchanged", unchanged)
            .put("rejected", rejected);
    var rows = json.putArray("rejections");
    for (Refusal refusal : refusals()) {
      rows.addObject()
          .put("url", refusal.url())
          .put("time", refusal.time())
          .put("cause", refusal.cause());
    }
    return json;
  }

  String summary() {
    return "stored "
        + Plural.of(stored, "version")
        + part(late, " (%,d late)")
        + part(unchanged, "; %,d unchanged")
        + part(rejected, "; %,d set aside, which 'treering rejected' lists");
  }

  private static String part(long count, String format) {
    return count == 0 ? "" : String.format(Locale.ROOT, format, count);
  }

  private void list(Refusal refusal) {
    if (refusals.size() < MOST_LISTED) {
      refusals.add(refusal);
    }
  }
}
