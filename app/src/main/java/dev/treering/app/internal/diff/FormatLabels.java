package dev.treering.app.internal.diff;

import dev.treering.diff.Format;
import java.util.Arrays;
import java.util.Iterator;

/** What a shell offers after {@code --format}. */
public final class FormatLabels implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Arrays.stream(Format.values()).map(Format::label).iterator();
  }
}
