package dev.treering.app.internal.web;

import dev.treering.alerter.Alert;
import dev.treering.alerter.internal.log.LoggedAlert;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.api.Services;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The latest alerts, newest first.
 *
 * @param stream where the script hears of more
 */
public record AlertsPage(
    @Nullable String subscription, List<Alert> alerts, String stream, String feed) {
  private static final int MOST = 50;

  static Route route() {
    return Pages.route(
        "/alerts", "alerts", (request, services, api) -> build(request, services), "subscription");
  }

  private static AlertsPage build(Request request, Services services) {
    String subscription = request.optional("subscription");
    List<Alert> alerts =
        services.core().alerter().log().latest(subscription, MOST).stream()
            .map(LoggedAlert::alert)
            .toList();
    Request all = Request.get("/api/alerts").with("subscription", subscription);
    return new AlertsPage(
        subscription,
        alerts,
        all.with("after", alerts.isEmpty() ? null : alerts.get(0).id()).target(),
        all.with("format", "atom").target());
  }
}
