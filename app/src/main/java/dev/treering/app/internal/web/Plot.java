package dev.treering.app.internal.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.query.internal.number.PageNumbers;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number through time, as a line that holds each value until the next. Places are percentages of
 * the drawing, from its top left.
 */
public record Plot(List<Point> points, String highest, String lowest, Instant start, Instant end) {
  /** A version in which the number changed. */
  public record Point(double x, double y, int version, Instant time, String value) {}

  /** The plot of a node's history up to a time; null unless it is two or more numbers. */
  static @Nullable Plot of(List<JsonNode> history, Instant end) {
    double[] numbers =
        history.stream().mapToDouble(row -> number(row.path("value").asText())).toArray();
    if (numbers.length < 2 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      return null;
    }
    int high = 0;
    int low = 0;
    for (int i = 0; i < numbers.length; i++) {
      high = numbers[i] > numbers[high] ? i : high;
      low = numbers[i] < numbers[low] ? i : low;
    }
    Instant start = Instant.parse(history.get(0).path("time").asText());
    double span = Math.max(1, Duration.between(start, end).toMillis());
    double range = numbers[high] - numbers[low];
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < numbers.length; i++) {
      JsonNode row = history.get(i);
      Instant time = Instant.parse(row.path("time").asText());
      points.add(
          new Point(
              percent(Duration.between(start, time).toMillis() / span),
              percent(range == 0 ? 0.5 : (numbers[high] - numbers[i]) / range),
              row.path("version").asInt(),
              time,
              row.path("value").asText()));
    }
    return new Plot(points, points.get(high).value(), points.get(low).value(), start, end);
  }

  /** The line, as an SVG path. */
  public String line() {
    StringBuilder path = new StringBuilder("M0 " + points.get(0).y());
    points.forEach(point -> path.append("H" + point.x() + "V" + point.y()));
    return path.append("H100").toString();
  }

  private static double percent(double share) {
    return Math.round(share * 10_000) / 100.0;
  }

  /** A price or a measure counts, but not a sentence or a date that holds a number. */
  private static double number(String value) {
    boolean plain = value.strip().matches("(?U)\\D{0,4}\\d[\\d.,'\\s]*([eE][-+]?\\d+)?\\D{0,5}");
    return plain
        ? PageNumbers.read(value).map(BigDecimal::doubleValue).orElse(Double.NaN)
        : Double.NaN;
  }
}
