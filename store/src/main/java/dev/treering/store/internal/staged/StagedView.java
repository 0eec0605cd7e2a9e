package dev.treering.store.internal.staged;

import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.MergedCursor;
import dev.treering.store.internal.kv.Snapshot;
import dev.treering.store.internal.kv.Space;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A snapshot of the committed store, under the staged writes up to one batch. */
record StagedView(Snapshot committed, Stage stage, long last) implements Snapshot {
  /** Stands for a deletion while cursors are merged. It is told by identity. */
  private static final byte[] DELETED = new byte[0];

  @Override
  public byte @Nullable [] get(Space space, byte[] key) {
    // Read first, so that a closed store fails whatever is staged.
    byte[] beneath = committed.get(space, key);
    Stage.Cell newest = stage.of(space).get(key);
    Stage.Cell cell = newest == null ? null : newest.asOf(last);
    return cell == null ? beneath : cell.value();
  }

  @Override
  public Cursor scan(Space space, KeyRange range) {
    return scan(space, range, false, () -> {});
  }

  @Override
  public Cursor scanBackward(Space space, KeyRange range) {
    return scan(space, range, true, () -> {});
  }

  @Override
  public void close() {
    committed.close();
  }

  Cursor scan(Space space, KeyRange range, boolean backward, Runnable onClose) {
    NavigableMap<byte[], Stage.Cell> cells = stage.of(space);
    byte[] to = range.to();
    if (to == null) {
      cells = cells.tailMap(range.from(), true);
    } else {
      byte[] from = Arrays.compareUnsigned(range.from(), to) < 0 ? range.from() : to;
      cells = cells.subMap(from, true, to, false);
    }
    Cursor staged =
        new Cells((backward ? cells.descendingMap() : cells).entrySet().iterator(), last);
    Cursor beneath = backward ? committed.scanBackward(space, range) : committed.scan(space, range);
    return new Living(new MergedCursor(List.of(staged, beneath), backward), onClose);
  }

  private static final class Cells implements Cursor {
    private final Iterator<Map.Entry<byte[], Stage.Cell>> entries;
    private final long last;
    private byte[] key = DELETED;
    private byte[] value = DELETED;

    Cells(Iterator<Map.Entry<byte[], Stage.Cell>> entries, long last) {
      this.entries = entries;
      this.last = last;
    }

    @Override
    public boolean next() {
      while (entries.hasNext()) {
        Map.Entry<byte[], Stage.Cell> entry = entries.next();
        Stage.Cell cell = entry.getValue().asOf(last);
        if (cell != null) {
          key = entry.getKey();
          value = Objects.requireNonNullElse(cell.value(), DELETED);
          return true;
        }
      }
      return false;
    }

    @Override
    public byte[] key() {
      return key;
    }

    @Override
    public byte[] value() {
      return value;
    }

    @Override
    public void close() {}
  }

  /** Steps over deletions. */
  private record Living(Cursor all, Runnable onClose) implements Cursor {
    @Override
    @SuppressWarnings({"ArrayEquals", "ReferenceEquality"})
    public boolean next() {
      while (all.next()) {
        if (all.value() != DELETED) {
          return true;
        }
      }
      return false;
    }

    @Override
    public byte[] key() {
      return all.key();
    }

    @Override
    public byte[] value() {
      return all.value();
    }

    @Override
    public void close() {
      all.close();
      onClose.run();
    }
  }
}
