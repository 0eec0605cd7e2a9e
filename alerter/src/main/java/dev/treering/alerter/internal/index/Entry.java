package dev.treering.alerter.internal.index;

import dev.treering.alerter.internal.filter.Filter;
import dev.treering.alerter.internal.log.SubscriptionBytes;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A subscription as the index holds it: its stored bytes. The parsed form is ten times the size, so
 * it is made when the subscription is first a candidate, and dropped when memory is short.
 */
public final class Entry {
  private final byte[] stored;
  private final int hash;
  private volatile @Nullable SoftReference<Filter> parsed;

  Entry(byte[] stored) {
    this.stored = stored;
    hash = Arrays.hashCode(stored);
  }

  /** Returns the subscription, parsed. */
  public Filter filter() {
    SoftReference<Filter> kept = parsed;
    Filter filter = kept == null ? null : kept.get();
    if (filter == null) {
      filter = new Filter(SubscriptionBytes.read(stored));
      parsed = new SoftReference<>(filter);
    }
    return filter;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entry entry && Arrays.equals(stored, entry.stored);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
