package dev.treering.app.internal.web;

import dev.treering.app.internal.access.Gate;
import dev.treering.app.internal.api.Route;
import java.util.List;

/** The routes of the web page. */
public final class Site {
  private Site() {}

  public static List<Route> routes(Gate gate) {
    SignIn signIn = new SignIn(gate);
    return List.of(
        HomePage.route(),
        SearchPage.route(),
        DocumentPage.route(),
        ComparePage.route(),
        NodePage.route(),
        SubscriptionsPage.route(),
        AlertsPage.route(),
        RejectedPage.route(),
        QueryPage.route(),
        Forms.subscribe(),
        Forms.unsubscribe(),
        Forms.retry(),
        Forms.ignore(),
        signIn.form(),
        signIn.submit(),
        signIn.leave(),
        Assets.route());
  }
}
