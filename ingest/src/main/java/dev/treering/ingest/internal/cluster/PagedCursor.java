package dev.treering.ingest.internal.cluster;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.KeyRange;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** One partition's share of a range, fetched in pages that grow as the reader goes on. */
final class PagedCursor implements Cursor {
  private static final int FIRST_PAGE = 4;
  private static final int LARGEST_PAGE = 1_024;

  private final BiFunction<KeyRange, Integer, Read.Page> pages;
  private final boolean backward;
  private KeyRange rest;
  private int limit = FIRST_PAGE;
  private boolean more = true;
  private List<Batch.Write> entries = List.of();
  private int index = -1;

  PagedCursor(KeyRange range, boolean backward, BiFunction<KeyRange, Integer, Read.Page> pages) {
    this.rest = range;
    this.backward = backward;
    this.pages = pages;
  }

  @Override
  public boolean next() {
    if (++index >= entries.size() && more) {
      Read.Page page = pages.apply(rest, limit);
      entries = page.entries();
      more = page.more();
      index = 0;
      limit = Math.min(LARGEST_PAGE, 4 * limit);
      if (more) {
        byte[] last = entries.get(entries.size() - 1).key();
        rest = backward ? new KeyRange(rest.from(), last) : rest.after(last);
      }
    }
    return index < entries.size();
  }

  @Override
  public byte[] key() {
    return entries.get(index).key();
  }

  @Override
  public byte[] value() {
    return Objects.requireNonNull(entries.get(index).value());
  }

  @Override
  public void close() {}
}
