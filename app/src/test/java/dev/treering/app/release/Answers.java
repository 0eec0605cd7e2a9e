package dev.treering.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treering.app.internal.api.Json;
import dev.treering.app.testing.Cli;
import dev.treering.app.testing.Outcome;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** All that a warehouse holds, as commands and their answers: JSON rows, or a hash of the bytes. */
final class Answers {
  private Answers() {}

  static List<JsonNode> of(Cli cli) {
    List<JsonNode> answers = new ArrayList<>();
    for (String listing :
        List.of("verify", "ls", "rejected", "rule", "subscriptions", "alerts", "continuous list")) {
      answers.add(ask(cli, List.of((listing + " --json").split(" "))));
    }
    for (JsonNode rejected : cli.run("rejected", "--json").rows()) {
      answers.add(ask(cli, List.of("rejected", "--body", rejected.get("id").asText())));
    }
    for (JsonNode document : cli.run("ls", "--json").rows()) {
      String url = document.get("url").asText();
      answers.add(ask(cli, List.of("log", url, "--json")));
      for (JsonNode version : cli.run("log", url, "--json").rows()) {
        if (!version.has("gone")) {
          String number = version.get("version").asText();
          answers.add(ask(cli, List.of("get", url, "--at", version.get("time").asText())));
          answers.add(ask(cli, List.of("get", url, "--version", number, "--xids")));
          answers.add(ask(cli, List.of("changes", url, "--to", number, "--json")));
        }
      }
    }
    return answers;
  }

  /** Asks again. The answer may have gained fields, but must have all that it had. */
  static void check(Cli cli, JsonNode recorded) {
    List<String> command = new ArrayList<>();
    recorded.get("command").forEach(word -> command.add(word.asText()));
    checkHolds(ask(cli, command), recorded, String.join(" ", command) + ": ");
  }

  private static JsonNode ask(Cli cli, List<String> command) {
    Outcome outcome = cli.run(command.toArray()).succeeded();
    ObjectNode answer = Json.object();
    command.forEach(answer.putArray("command")::add);
    if (!command.contains("--json")) {
      return answer.put("sha256", sha256(outcome.bytes()));
    }
    answer.putArray("rows").addAll(outcome.rows());
    return answer;
  }

  private static void checkHolds(JsonNode now, JsonNode then, String place) {
    if (then.isObject()) {
      then.properties()
          .forEach(
              field ->
                  checkHolds(
                      now.path(field.getKey()), field.getValue(), place + "." + field.getKey()));
    } else if (then.isArray()) {
      assertThat(now).as(place).hasSameSizeAs(then);
      for (int i = 0; i < then.size(); i++) {
        checkHolds(now.get(i), then.get(i), place + "[" + i + "]");
      }
    } else {
      assertThat(now.toString()).as(place).isEqualTo(then.toString());
    }
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
