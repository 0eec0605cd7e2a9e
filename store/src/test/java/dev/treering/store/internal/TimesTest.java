package dev.treering.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treering.diff.TreeringException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2026-03-31T12:00:00Z"), ZoneId.of("Asia/Tokyo"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2025-04-03T14:30:05Z                    | 2025-04-03T14:30:05Z
          2025-04-03T14:30:05.123456789+02:00     | 2025-04-03T12:30:05.123Z
          2025-04-03T14:30:05,5-0530              | 2025-04-03T20:00:05.500Z
          2025-04-03T14:30+02:00[Europe/Paris]    | 2025-04-03T12:30:00Z
          2025-04-03T14:30:05 02:00               | 2025-04-03T12:30:05Z
          2025-04-03 14:30                        | 2025-04-03T14:30:00Z
          2025-04-03 14:30:05 +0200               | 2025-04-03T12:30:05Z
          2025-04-03 2:30 PM                      | 2025-04-03T14:30:00Z
          2025-04-03 12:05 am UTC                 | 2025-04-03T00:05:00Z
          2025-04-03T24:00:00Z                    | 2025-04-04T00:00:00Z
          2016-12-31T23:59:60Z                    | 2016-12-31T23:59:59Z
          2025-04-03                              | 2025-04-03T23:59:59.999Z
          2025/4/3                                | 2025-04-03T23:59:59.999Z
          20250403                                | 2025-04-03T23:59:59.999Z
          2024-02                                 | 2024-02-29T23:59:59.999Z
          March 2025                              | 2025-03-31T23:59:59.999Z
          2025-W14-4                              | 2025-04-03T23:59:59.999Z
          2025-093T10:00Z                         | 2025-04-03T10:00:00Z
          20250403143005                          | 2025-04-03T14:30:05Z
          20250403T143005Z                        | 2025-04-03T14:30:05Z
          Thu, 03 Apr 2025 14:30:05 GMT           | 2025-04-03T14:30:05Z
          3 Apr 2025 14:30:05 -0700               | 2025-04-03T21:30:05Z
          Thu, 03 Apr 2025 14:30:05 EDT           | 2025-04-03T18:30:05Z
          Thursday, 03-Apr-25 14:30:05 GMT        | 2025-04-03T14:30:05Z
          Thu Apr  3 14:30:05 2025                | 2025-04-03T14:30:05Z
          Thu Apr 3 14:30:05 2025 +0200           | 2025-04-03T12:30:05Z
          Thu Apr 03 14:30:05 JST 2025            | 2025-04-03T05:30:05Z
          Thu Apr 03 14:30:05 GMT+05:30 2025      | 2025-04-03T09:00:05Z
          April 3rd, 2025                         | 2025-04-03T23:59:59.999Z
          25.04.2025 08:00                        | 2025-04-25T08:00:00Z
          25/04/2025                              | 2025-04-25T23:59:59.999Z
          4/25/2025 8:00                          | 2025-04-25T08:00:00Z
          1969-07-20T20:17Z                       | 1969-07-20T20:17:00Z
          3 days ago                              | 2026-03-28T12:00:00Z
          an hour ago                             | 2026-03-31T11:00:00Z
          1 month ago                             | 2026-02-28T12:00:00Z
          now                                     | 2026-03-31T12:00:00Z
          yesterday                               | 2026-03-30T23:59:59.999Z
          """)
  void readsTheUsualSpellings(String text, String expected) {
    assertThat(Times.format(Times.parse(text, CLOCK))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"03/04/2025", "3-4-2025 10:00", "13/04/25"})
  void refusesADateThatCouldBeTwo(String text) {
    assertThatThrownBy(() -> Times.parse(text, CLOCK)).hasMessageContaining("ambiguous");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "soon", "7", "2025-02-30", "2025-04-03T25:00", "2025-04-03 10:00 XYZ"})
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> Times.parse(text, CLOCK))
        .isInstanceOf(TreeringException.class)
        .hasMessageContaining("is not a time");
  }
}
