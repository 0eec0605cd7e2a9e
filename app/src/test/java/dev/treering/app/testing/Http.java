package dev.treering.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.api.Request;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Sends requests to a server under test, following no redirect. */
public record Http(String url) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public HttpResponse<String> send(Request request) {
    return send(request, HttpResponse.BodyHandlers.ofString());
  }

  public <T> HttpResponse<T> send(Request request, HttpResponse.BodyHandler<T> body) {
    try {
      HttpRequest.Builder builder =
          HttpRequest.newBuilder(URI.create(url + request.target()))
              .timeout(Duration.ofSeconds(60))
              .method(
                  request.method(),
                  HttpRequest.BodyPublishers.ofByteArray(request.body().readAllBytes()));
      request.headers().forEach(builder::header);
      return CLIENT.sendAsync(builder.build(), body).join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The JSON of an answer that must succeed. */
  public JsonNode json(Request request) {
    HttpResponse<String> response = send(request);
    assertThat(response.statusCode()).as(response.body()).isBetween(200, 299);
    return Json.parse(response.body());
  }
}
