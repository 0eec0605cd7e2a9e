package dev.treering.bench.internal.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Lines of time against size on logarithmic axes, as SVG. Each line is named at its end. */
final class Plot {
  private static final int LEFT = 70;
  private static final int RIGHT = 650;
  private static final int TOP = 45;
  private static final int BOTTOM = 400;
  private static final int LABEL_HEIGHT = 15;
  private static final List<String> COLOURS =
      List.of("#0a58ca", "#6c757d", "#1a7f37", "#b35900", "#a626a4");

  /** Both coordinates are powers of ten. */
  private record Point(double bytes, double nanos) {}

  private record Label(String name, String colour, int x, int y) {}

  private final String title;
  private final Map<String, List<Point>> lines = new LinkedHashMap<>();
  private final StringBuilder svg = new StringBuilder();

  Plot(String title) {
    this.title = title;
  }

  void add(String line, double bytes, double nanos) {
    lines
        .computeIfAbsent(line, unused -> new ArrayList<>())
        .add(new Point(Math.log10(bytes), Math.log10(nanos)));
  }

  static String size(long bytes) {
    return bytes < 1_000_000 ? bytes / 1000 + " KB" : bytes / 1_000_000 + " MB";
  }

  private static String time(int powerOfTen) {
    String unit = List.of("ns", "µs", "ms", "s").get(Math.min(3, powerOfTen / 3));
    return (long) Math.pow(10, powerOfTen - 3 * Math.min(3, powerOfTen / 3)) + " " + unit;
  }

  String svg() {
    Axis across = axis(Point::bytes, LEFT, RIGHT);
    Axis up = axis(Point::nanos, BOTTOM, TOP);
    svg.append("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 750 440' role='img'");
    svg.append(" font-family='sans-serif' font-size='13'>\n<title>" + title + "</title>\n");
    svg.append("<rect width='750' height='440' fill='white'/>\n");
    text(LEFT, 25, "start", "black", title);
    for (int power = across.low(); power <= across.high(); power++) {
      int x = across.at(power);
      svg.append("<path d='M%d %dV%d' stroke='#e2e2e2'/>\n".formatted(x, TOP, BOTTOM));
      text(x, BOTTOM + 22, "middle", "#444", size((long) Math.pow(10, power)));
    }
    for (int power = up.low(); power <= up.high(); power++) {
      svg.append("<path d='M%d %dH%d' stroke='#e2e2e2'/>\n".formatted(LEFT, up.at(power), RIGHT));
      text(LEFT - 8, up.at(power) + 4, "end", "#444", time(power));
    }
    List<Label> labels = new ArrayList<>();
    lines.forEach((name, points) -> labels.add(line(name, points, labels.size(), across, up)));
    labels.sort(Comparator.comparingInt(Label::x).thenComparingInt(Label::y));
    Label above = new Label("", "", 0, 0);
    for (Label label : labels) {
      int y = label.x() == above.x() ? Math.max(label.y(), above.y() + LABEL_HEIGHT) : label.y();
      above = new Label(label.name(), label.colour(), label.x(), y);
      text(label.x() + 8, y, "start", label.colour(), label.name());
    }
    return svg + "</svg>\n";
  }

  private Label line(String name, List<Point> points, int index, Axis across, Axis up) {
    String colour = COLOURS.get(index % COLOURS.size());
    StringBuilder path = new StringBuilder();
    int x = 0;
    int y = 0;
    for (Point point : points) {
      x = across.at(point.bytes());
      y = up.at(point.nanos());
      path.append(x).append(',').append(y).append(' ');
      svg.append("<circle cx='%d' cy='%d' r='3' fill='%s'/>\n".formatted(x, y, colour));
    }
    svg.append(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='%s'/>\n"
            .formatted(path.toString().strip(), colour, index == 0 ? "3" : "1.5"));
    return new Label(name, colour, x, y + 4);
  }

  private void text(int x, int y, String anchor, String colour, String words) {
    svg.append(
        "<text x='%d' y='%d' text-anchor='%s' fill='%s'>%s</text>\n"
            .formatted(x, y, anchor, colour, words));
  }

  private Axis axis(ToDoubleFunction<Point> coordinate, int from, int to) {
    DoubleSummaryStatistics range =
        lines.values().stream().flatMap(List::stream).mapToDouble(coordinate).summaryStatistics();
    return new Axis((int) Math.floor(range.getMin()), (int) Math.ceil(range.getMax()), from, to);
  }

  private record Axis(int low, int high, int from, int to) {
    int at(double power) {
      return (int) Math.round(from + (to - from) * (power - low) / (high - low));
    }
  }
}
