package dev.treering.app.internal.web;

import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.api.Services;
import dev.treering.store.internal.journal.Rejection;
import dev.treering.store.internal.journal.Rejections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A page of what was set aside, newest first. */
public record RejectedPage(List<Rejection> rejections, @Nullable Long older) {
  private static final int PAGE = 50;

  static Route route() {
    return Pages.route(
        "/rejected", "rejected", (request, services, api) -> build(request, services), "before");
  }

  private static RejectedPage build(Request request, Services services) {
    String before = Objects.requireNonNullElse(request.optional("before"), "");
    long end = before.matches("\\d{1,18}") ? Long.parseLong(before) : Long.MAX_VALUE;
    List<Rejection> rows = Rejections.before(services.core().store(), end, PAGE + 1);
    return rows.size() > PAGE
        ? new RejectedPage(rows.subList(0, PAGE), rows.get(PAGE - 1).sequence())
        : new RejectedPage(rows, null);
  }
}
