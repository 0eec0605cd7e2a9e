package dev.treering.alerter.internal.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.treering.diff.TreeringException;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The shape of a webhook's body. Whatever a page holds stays text in it, and pings nobody. */
public final class Template {
  private static final String JSON = "application/json";
  private static final String FENCE = "```";
  private static final Pattern FIELD = Pattern.compile("\\{\\{\\s*([A-Za-z]+)\\s*}}");
  private static final Map<String, Function<Message, String>> FIELDS =
      Map.of(
          "id", Message::id,
          "title", Message::title,
          "text", Message::text,
          "subscription", message -> message.last().subscription(),
          "url", message -> message.last().url(),
          "version", message -> Integer.toString(message.last().version()),
          "time", message -> message.last().time().toString());

  /** Below each service's own limit, with room for what is put around the text. */
  private static final int SLACK_LENGTH = 3800;

  private static final int DISCORD_LENGTH = 1900;
  private static final int NTFY_BYTES = 4000;
  private static final int TITLE_LENGTH = 200;

  private final Function<Message, Body> shape;

  /** A request's content, with the headers that go with it. */
  record Body(String text, Map<String, String> headers) {}

  private Template(Function<Message, Body> shape) {
    this.shape = shape;
  }

  /** Reads a template's name, or JSON with {@code {{fields}}} in its strings. */
  public static Template parse(String text) {
    return new Template(
        switch (text) {
          case "json" -> message -> json(message.json());
          case "slack" -> Template::slack;
          case "discord" -> Template::discord;
          case "ntfy" -> Template::ntfy;
          default -> custom(text);
        });
  }

  Body fill(Message message) {
    return shape.apply(message);
  }

  private static Body slack(Message message) {
    String text =
        fenced(message, SLACK_LENGTH)
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
    return json("{\"text\":\"" + Message.escaped(text) + "\"}");
  }

  private static Body discord(Message message) {
    String text = Message.escaped(fenced(message, DISCORD_LENGTH));
    return json("{\"content\":\"" + text + "\",\"allowed_mentions\":{\"parse\":[]}}");
  }

  /** The title goes as an encoded word (RFC 2047), since a header holds only ASCII. */
  private static Body ntfy(Message message) {
    String text = cut(message.text(), NTFY_BYTES);
    while (text.getBytes(UTF_8).length > NTFY_BYTES) {
      text = cut(text, text.length() * 3 / 4);
    }
    byte[] title = cut(message.title(), TITLE_LENGTH).getBytes(UTF_8);
    return new Body(
        text,
        Map.of(
            "Content-Type",
            "text/plain; charset=utf-8",
            "Title",
            "=?UTF-8?B?" + Base64.getEncoder().encodeToString(title) + "?="));
  }

  private static Function<Message, Body> custom(String template) {
    Matcher field = FIELD.matcher(template);
    while (field.find()) {
      if (!FIELDS.containsKey(field.group(1))) {
        throw new TreeringException(
            "the template has an unknown field "
                + field.group()
                + "; the fields are id, title, text, subscription, url, version and time");
      }
    }
    // A field outside quotes would let a page write JSON. As "x" it is a syntax error.
    try (JsonParser json = new JsonFactory().createParser(field.replaceAll("x"))) {
      json.nextToken();
      if (json.skipChildren().currentToken().isScalarValue() || json.nextToken() != null) {
        throw new IOException("not one object or array");
      }
    } catch (IOException e) {
      throw new TreeringException(
          "a template is slack, discord, ntfy, json, or JSON with {{fields}} inside its strings",
          e);
    }
    return message ->
        json(FIELD.matcher(template).replaceAll(found -> value(found.group(1), message)));
  }

  private static String value(String field, Message message) {
    String text = Objects.requireNonNull(FIELDS.get(field)).apply(message);
    return Matcher.quoteReplacement(Message.escaped(text));
  }

  private static String fenced(Message message, int length) {
    String text = (message.title() + "\n" + message.text()).replace('`', '\'');
    return FENCE + "\n" + cut(text, length) + FENCE;
  }

  private static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isLowSurrogate(text.charAt(length - 1)) ? length - 2 : length - 1;
    return text.substring(0, end) + "…";
  }

  private static Body json(String text) {
    return new Body(text, Map.of("Content-Type", JSON));
  }
}
