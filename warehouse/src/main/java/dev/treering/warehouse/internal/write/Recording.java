package dev.treering.warehouse.internal.write;

import dev.treering.store.internal.kv.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** All that one crawl or one piece of upkeep writes, on its way to the commit. */
public final class Recording {
  private final Batch batch = new Batch();
  private final List<LongConsumer> sequenced = new ArrayList<>(1);
  private final List<Runnable> afterwards = new ArrayList<>(1);

  /** Returns the batch to add writes to. */
  public Batch batch() {
    return batch;
  }

  /** Has a journal entry added to the batch once its sequence number is known. */
  public void journal(LongConsumer entry) {
    sequenced.add(entry);
  }

  /** Has something run once the batch has been written or dropped. */
  void afterwards(Runnable action) {
    afterwards.add(action);
  }

  void number(LongSupplier sequence) {
    sequenced.forEach(entry -> entry.accept(sequence.getAsLong()));
  }

  void end() {
    afterwards.forEach(Runnable::run);
  }
}
