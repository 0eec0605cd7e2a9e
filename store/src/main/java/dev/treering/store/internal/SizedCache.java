package dev.treering.store.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A cache bounded by bytes, which drops what was used longest ago. It is a plain map under a lock
 * because every command opens one, and a cache library takes longer to load than most commands run.
 */
public final class SizedCache<K, V> {
  private static final int OFFERS_PER_ADMISSION = 16;

  private record Sized<V>(V value, long bytes) {}

  private final Map<K, Sized<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;
  private long used;
  private int declined;

  /** Makes a cache of at most so many bytes. */
  public SizedCache(long capacity) {
    this.capacity = capacity;
  }

  /** Returns the value under a key, or null. */
  public synchronized @Nullable V get(K key) {
    Sized<V> entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  /** Keeps a value in place of any other under its key, unless it is larger than the cache. */
  public synchronized void put(K key, V value, long bytes) {
    remove(key);
    if (bytes > capacity) {
      return;
    }
    used += bytes;
    Iterator<Sized<V>> oldest = entries.values().iterator();
    while (used > capacity) {
      used -= oldest.next().bytes();
      oldest.remove();
    }
    entries.put(key, new Sized<>(value, bytes));
  }

  /**
   * Like {@link #put}, but a full cache takes only one new key in sixteen. A crawler goes round
   * more documents than fit, and taking each would drop every one just before its next turn.
   */
  public synchronized void offer(K key, V value, long bytes) {
    if (used + bytes > capacity && !entries.containsKey(key)) {
      declined = (declined + 1) % OFFERS_PER_ADMISSION;
      if (declined != 0) {
        return;
      }
    }
    put(key, value, bytes);
  }

  /** Drops the value under a key, if there is one. */
  public synchronized void remove(K key) {
    Sized<V> entry = entries.remove(key);
    if (entry != null) {
      used -= entry.bytes();
    }
  }
}
