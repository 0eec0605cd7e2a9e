package dev.treering.alerter;

/** One part of a subscription. Each takes the text that its command-line option takes. */
public enum Setting {
  /** The pattern of URLs to watch, in which {@code *} matches any run of characters. */
  URL("url"),
  /** A comma list of {@link Kind}s. */
  ON("on"),
  /** The nodes to watch. */
  PATH("path"),
  /** An XPath 3.1 test of {@code $old}, {@code $new} and {@code .}. */
  WHERE("where"),
  /** Words that the node must all contain. */
  CONTAINS("contains"),
  /** The least fall that fires: an amount, or a percentage such as {@code 10%}. */
  FELL("fell"),
  /** The least rise that fires: an amount, or a percentage. */
  ROSE("rose"),
  /** A threshold that fires when the number goes below it. */
  BELOW("below"),
  /** A threshold that fires when the number goes above it. */
  ABOVE("above"),
  /** A period, such as {@code 1d}, within which a flapping record is reported once. */
  NO_REPEAT("noRepeat"),
  /** Sends webhooks and mail in batches: a number of alerts, {@code hourly} or {@code daily}. */
  DIGEST("digest"),
  /** The URL to post alerts to. */
  WEBHOOK("webhook"),
  /** The webhook's body: {@code slack}, {@code discord}, {@code ntfy}, or JSON with fields. */
  TEMPLATE("template"),
  /** The webhook's signing secret, {@code whsec_} and base64; one is made if none is given. */
  SECRET("secret"),
  /** A comma list of addresses to mail alerts to. */
  MAIL("mail");

  private final String field;

  Setting(String field) {
    this.field = field;
  }

  /** Returns the setting's name in JSON. */
  public String field() {
    return field;
  }
}
