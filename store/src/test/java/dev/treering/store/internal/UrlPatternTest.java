package dev.treering.store.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class UrlPatternTest {
  @Test
  void nothingButTheStarIsSpecial() {
    assertThat(UrlPattern.of("https://a.example/?q=[1]*").matches("https://a.example/?q=[1]"))
        .isTrue();
    assertThat(UrlPattern.of("a.c").matches("abc")).isFalse();
    assertThat(UrlPattern.of("a?c").matches("abc")).isFalse();
  }

  @Test
  void agreesWithARegularExpression() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String pattern = text(random, "ab*");
      String url = text(random, "ab");
      assertThat(UrlPattern.of(pattern).matches(url))
          .as("%s against %s", pattern, url)
          .isEqualTo(url.matches(pattern.replace("*", ".*")));
    }
  }

  private static String text(Random random, String letters) {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(7), 0, letters.length())
        .forEach(i -> text.append(letters.charAt(i)));
    return text.toString();
  }
}
