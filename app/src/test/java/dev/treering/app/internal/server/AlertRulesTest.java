package dev.treering.app.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.app.internal.api.Request;
import dev.treering.app.testing.TestServer;
import dev.treering.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prometheus says nothing of a rule whose metric was renamed: it just never fires. */
class AlertRulesTest {
  /** In the rules, only a metric's name has an underscore. */
  private static final Pattern METRIC = Pattern.compile("\\b[a-z]+(_[a-z]+)+\\b");

  private static final Pattern SERIES = Pattern.compile("(?m)^\\w+");

  @Test
  void everyMetricInTheRulesIsServed(@TempDir Path folder) throws IOException {
    Path rules = SharedData.projectRoot().resolve("deploy/prometheus/alerts.yml");
    List<String> used = all(METRIC, Files.readString(rules));
    try (TestServer server = TestServer.start(folder)) {
      List<String> served = all(SERIES, server.send(Request.get("/metrics")).body());
      assertThat(used).isNotEmpty().isSubsetOf(served);
    }
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
