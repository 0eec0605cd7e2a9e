package dev.treering.warehouse.internal.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Crawls;
import dev.treering.warehouse.internal.QueryParts;
import dev.treering.warehouse.internal.Settings;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContinuousQueriesTest {
  private static final String URL = "https://shop.example/kettle";

  @Test
  void aChangeIsNotMissedBecauseNoWorkerCouldRunTheQuery(@TempDir Path folder) {
    ContinuousQuery query = new ContinuousQuery("price", "string(/price)", URL, null);
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      core.put(Crawls.of(URL, 0, "<price>30</price>"));
      core.continuousQueries().put(query);
      QueryParts.runner(core).close();
      core.put(Crawls.of(URL, 1, "<price>25</price>"));
      core.continuousQueries().catchUp();
      assertThat(core.continuousQueries().lastRun("price").error()).isNotNull();
    }
    Clock later = Clock.offset(Clock.systemUTC(), Duration.ofMinutes(1));
    try (Core core = Core.open(folder, Settings.DEFAULT.withClock(later))) {
      core.continuousQueries().catchUp();
      try (Past past = core.past()) {
        History result = past.document(query.resultUrl());
        assertThat(new String(result.bytes(result.current()), UTF_8)).contains("25");
      }
    }
  }
}
