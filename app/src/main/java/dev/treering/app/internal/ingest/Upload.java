package dev.treering.app.internal.ingest;

import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.client.Client;
import dev.treering.ingest.internal.capture.Capture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Sends captures to a server's import route in batches, each of which costs it one sync. */
final class Upload implements AutoCloseable {
  private static final int BATCH_BYTES = 16 << 20;

  private final Client client;
  private final Request request;
  private final ImportTally tally;
  private final ByteArrayOutputStream batch = new ByteArrayOutputStream();

  Upload(Client client, Request request, ImportTally tally) {
    this.client = client;
    this.request = request.withHeader("Content-Type", Response.JSON_LINES);
    this.tally = tally;
  }

  void add(Capture capture) {
    batch.writeBytes(Json.write(CaptureRows.write(capture)).getBytes(StandardCharsets.UTF_8));
    batch.write('\n');
    if (batch.size() >= BATCH_BYTES) {
      try {
        send();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Sends what is left. */
  @Override
  public void close() throws IOException {
    if (batch.size() > 0) {
      send();
    }
  }

  private void send() throws IOException {
    byte[] body = batch.toByteArray();
    batch.reset();
    tally.add(client.json(request.withBody(body)));
  }
}
