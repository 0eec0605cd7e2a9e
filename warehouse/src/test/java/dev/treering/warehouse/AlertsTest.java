package dev.treering.warehouse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.alerter.Alert;
import dev.treering.alerter.Subscription;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlertsTest {
  private static final String URL = "https://shop.example/";

  @Test
  void onlyVersionsThatBecomeCurrentRaiseAlerts(@TempDir Path folder) {
    try (Warehouse warehouse = Warehouse.open(folder)) {
      warehouse.subscribe(Subscription.named("price").withPath("p"));
      warehouse.put(URL, "<p>1</p>".getBytes(UTF_8), day(2));
      warehouse.put(URL, "<p>0</p>".getBytes(UTF_8), day(1));
      warehouse.put(URL, "<p>1</p>".getBytes(UTF_8), day(3));
      warehouse.gone(URL, day(4));
      warehouse.put(URL, "<p>2</p>".getBytes(UTF_8), day(5));
    }
    try (Warehouse warehouse = Warehouse.open(folder)) {
      List<Alert> alerts = warehouse.alerts(null, null, 10);
      assertThat(alerts)
          .extracting(alert -> alert.event().label() + " " + alert.version())
          .containsExactly("new 1", "gone 3", "changed 4");
      assertThat(warehouse.alerts("price", alerts.get(0).id(), 1)).containsExactly(alerts.get(1));
      assertThat(warehouse.subscriptions()).extracting(Subscription::name).containsExactly("price");
      assertThat(warehouse.unsubscribe("price")).isTrue();
    }
  }

  private static Instant day(int day) {
    return Instant.parse("2026-01-0" + day + "T00:00:00Z");
  }
}
