package dev.treering.store.internal.kv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes that take effect together, in order. The arrays given to it must not change. */
public final class Batch {
  /** One put, or with a null value one delete. */
  public record Write(Space space, byte[] key, byte @Nullable [] value) {}

  private final List<Write> writes = new ArrayList<>();

  /** Sets a key's value. */
  public Batch put(Space space, byte[] key, byte[] value) {
    writes.add(new Write(space, key, value));
    return this;
  }

  /** Removes a key, if it is there. */
  public Batch delete(Space space, byte[] key) {
    writes.add(new Write(space, key, null));
    return this;
  }

  /** Adds a put or a delete. */
  public Batch add(Write write) {
    writes.add(write);
    return this;
  }

  /** Removes the keys that a view has in a range. */
  public Batch deleteAll(KeyValueView view, Space space, KeyRange range) {
    try (Cursor cursor = view.scan(space, range)) {
      while (cursor.next()) {
        delete(space, cursor.key());
      }
    }
    return this;
  }

  /** Returns whether there is nothing to write. */
  public boolean isEmpty() {
    return writes.isEmpty();
  }

  /** Returns the writes in the order they were added. */
  public List<Write> writes() {
    return Collections.unmodifiableList(writes);
  }
}
