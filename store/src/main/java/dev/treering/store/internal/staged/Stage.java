package dev.treering.store.internal.staged;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Space;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The writes of one open transaction. Each key keeps its earlier values, for snapshots. */
final class Stage {
  /** A value, or with null a deletion, as of a numbered batch. */
  record Cell(long batch, byte @Nullable [] value, @Nullable Cell earlier) {
    @Nullable Cell asOf(long last) {
      Cell cell = this;
      while (cell != null && cell.batch > last) {
        cell = cell.earlier;
      }
      return cell;
    }
  }

  private final Map<Space, NavigableMap<byte[], Cell>> spaces = new ConcurrentHashMap<>();

  NavigableMap<byte[], Cell> of(Space space) {
    return spaces.computeIfAbsent(
        space, none -> new ConcurrentSkipListMap<>(Arrays::compareUnsigned));
  }

  void add(long batch, Batch.Write write) {
    NavigableMap<byte[], Cell> cells = of(write.space());
    cells.put(write.key(), new Cell(batch, write.value(), cells.get(write.key())));
  }

  /** Adds the last write of every key to a batch. */
  void addTo(Batch batch) {
    spaces.forEach(
        (space, cells) ->
            cells.forEach((key, cell) -> batch.add(new Batch.Write(space, key, cell.value()))));
  }
}
