package dev.treering.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.api.Json;
import java.util.List;

/** What a command printed, and its exit code. */
public record Outcome(int exit, byte[] bytes, String err) {
  public String out() {
    return new String(bytes, UTF_8);
  }

  /** The output as JSON Lines. */
  public List<JsonNode> rows() {
    return out().lines().map(Json::parse).toList();
  }

  public Outcome succeeded() {
    assertThat(exit).as("the exit code, with stderr: %s", err).isZero();
    return this;
  }

  /** Checks for exit code 2 and a single line on stderr, and returns that line. */
  public String trouble() {
    assertThat(exit).as("the exit code, with stdout: %s", out()).isEqualTo(2);
    assertThat(err.lines()).hasSize(1);
    return err.strip();
  }
}
