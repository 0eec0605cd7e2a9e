package dev.treering.app.internal.ingest;

import dev.treering.ingest.internal.envelope.Envelopes;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that say how to read a crawler's JSON. */
public final class EnvelopeOptions {
  @Option(
      names = "--field",
      paramLabel = "ROLE=NAME",
      split = ",",
      hideParamSyntax = true,
      description =
          "Where your crawler's JSON has the url, body, time, status, content-type or charset."
              + " Repeat it for each.")
  private Map<String, String> fields = new LinkedHashMap<>();

  public Envelopes envelopes() {
    return new Envelopes(fields);
  }
}
