package dev.treering.app.internal.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.cli.Plural;
import dev.treering.app.internal.documents.VersionJson;
import dev.treering.store.internal.documents.VersionRecord;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Values as the page words them. */
public final class Wording {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

  private Wording() {}

  public static String time(Instant time) {
    return MINUTE.format(time);
  }

  public static String time(JsonNode time) {
    return time(Instant.parse(time.asText()));
  }

  public static String count(long count, String noun) {
    return Plural.of(count, noun);
  }

  public static String summary(VersionRecord version) {
    return VersionJson.summary(VersionJson.of(version));
  }

  public static String cut(@Nullable String text, int characters) {
    if (text == null || text.length() <= characters) {
      return Objects.requireNonNullElse(text, "");
    }
    boolean splitsPair = Character.isLowSurrogate(text.charAt(characters));
    return text.substring(0, splitsPair ? characters - 1 : characters) + "…";
  }

  /** A problem's detail, which is written to follow a colon, as a sentence. */
  public static String sentence(String detail) {
    return detail.matches("(?s)[a-z]+:? .*")
        ? Character.toUpperCase(detail.charAt(0)) + detail.substring(1)
        : detail;
  }
}
