package dev.treering.app.internal.alerts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treering.alerter.Setting;
import dev.treering.app.internal.api.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A subscription's settings, as options. */
final class SubscriptionOptions {
  @Option(
      names = "--url",
      paramLabel = "PATTERN",
      description = "The URLs to watch; * matches anything. Default: all.")
  private @Nullable String url;

  @Option(
      names = "--on",
      paramLabel = "KINDS",
      description =
          "Some of insert, delete, update, rename, move, new, gone. Default: all but move.")
  private @Nullable String on;

  @Option(
      names = "--path",
      paramLabel = "PATH",
      description = "The nodes to watch. Default: each listed change.")
  private @Nullable String path;

  @Option(
      names = "--where",
      paramLabel = "XPATH",
      description = "A test of $old, $new and ., the newer of the two.")
  private @Nullable String where;

  @Option(
      names = "--contains",
      paramLabel = "WORDS",
      description = "Only nodes that hold all these words, in any case.")
  private @Nullable String contains;

  @Option(
      names = "--fell",
      paramLabel = "AMOUNT",
      description = "Only if the number fell by this much, such as 50 or 10%%.")
  private @Nullable String fell;

  @Option(
      names = "--rose",
      paramLabel = "AMOUNT",
      description = "Only if the number rose by this much.")
  private @Nullable String rose;

  @Option(
      names = "--below",
      paramLabel = "NUMBER",
      description = "Only when the number goes below this.")
  private @Nullable String below;

  @Option(
      names = "--above",
      paramLabel = "NUMBER",
      description = "Only when the number goes above this.")
  private @Nullable String above;

  @Option(
      names = "--no-repeat",
      paramLabel = "PERIOD",
      description = "Report a record that comes and goes only once within this time, such as 1d.")
  private @Nullable String noRepeat;

  @Option(names = "--webhook", paramLabel = "URL", description = "Post each alert here.")
  private @Nullable String webhook;

  @Option(
      names = "--template",
      paramLabel = "TEMPLATE",
      description = "The webhook's body: slack, discord, ntfy, or JSON with {{fields}}.")
  private @Nullable String template;

  @Option(
      names = "--secret",
      paramLabel = "SECRET",
      description = "The webhook's signing secret. Default: one is made and printed.")
  private @Nullable String secret;

  @Option(
      names = "--mail",
      paramLabel = "ADDRESSES",
      description = "Mail each alert to these addresses.")
  private @Nullable String mail;

  @Option(
      names = "--digest",
      paramLabel = "WHEN",
      description = "Send webhooks and mail together: every N alerts, hourly or daily.")
  private @Nullable String digest;

  ObjectNode toJson() {
    return Json.object()
        .put(Setting.URL.field(), url)
        .put(Setting.ON.field(), on)
        .put(Setting.PATH.field(), path)
        .put(Setting.WHERE.field(), where)
        .put(Setting.CONTAINS.field(), contains)
        .put(Setting.FELL.field(), fell)
        .put(Setting.ROSE.field(), rose)
        .put(Setting.BELOW.field(), below)
        .put(Setting.ABOVE.field(), above)
        .put(Setting.NO_REPEAT.field(), noRepeat)
        .put(Setting.WEBHOOK.field(), webhook)
        .put(Setting.TEMPLATE.field(), template)
        .put(Setting.SECRET.field(), secret)
        .put(Setting.MAIL.field(), mail)
        .put(Setting.DIGEST.field(), digest);
  }
}
