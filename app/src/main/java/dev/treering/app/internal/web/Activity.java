package dev.treering.app.internal.web;

import dev.treering.store.internal.documents.VersionRecord;
import java.util.List;

/** How much each of a run of versions changed, as the heights of bars. */
public record Activity(List<VersionRecord> versions) {
  /** The height of the tallest bar. */
  public static final int HEIGHT = 24;

  /** A logarithmic scale keeps small changes visible beside a rewrite. */
  public int height(VersionRecord version) {
    int most = versions.stream().mapToInt(each -> each.counts().total()).max().orElse(0);
    double share = Math.log1p(version.counts().total()) / Math.log1p(Math.max(most, 4));
    return 2 + (int) Math.round(share * (HEIGHT - 2));
  }

  /** The bars as one SVG path of lines 4 units apart, the last at the right edge. */
  public String bars(int width) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < versions.size(); i++) {
      int x = width - 4 * (versions.size() - i) + 2;
      path.append("M" + x + " " + HEIGHT + "v-" + height(versions.get(i)));
    }
    return path.toString();
  }

  public String describe() {
    long changes = versions.stream().mapToLong(version -> version.counts().total()).sum();
    return Wording.count(changes, "change")
        + " in the last "
        + Wording.count(versions.size(), "version");
  }
}
