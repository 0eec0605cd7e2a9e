package dev.treering.bench.internal.alerter;

import dev.treering.alerter.Subscription;
import dev.treering.alerter.internal.Alerter;
import dev.treering.alerter.internal.Raised;
import dev.treering.alerter.internal.VersionEvent;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.rocks.RocksStore;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/** The process behind {@link SubscriptionScale}. It prints its figures as properties. */
public final class ScaleTrial {
  private static final int FEW_GROUPS = 1000 / Subscribers.PER_GROUP;
  private static final int PAGE = 10_000;
  private static final int DELTAS = 40_000;

  private ScaleTrial() {}

  /** Takes a scratch folder and the larger number of subscriptions. */
  public static void main(String[] args) {
    Path folder = Path.of(args[0]);
    int groups = Integer.parseInt(args[1]) / Subscribers.PER_GROUP;
    fill(folder.resolve("few"), FEW_GROUPS);
    fill(folder.resolve("many"), groups);
    long heap = heapInUse();
    long start = System.nanoTime();
    try (RocksStore manyStore = RocksStore.open(folder.resolve("many"));
        Alerter many = new Alerter(manyStore, Clock.systemUTC())) {
      many.subscriptions().index();
      print("restart", (System.nanoTime() - start) / 1e9);
      print("heap", (heapInUse() - heap) / 1e6);
      print("survivors", count(many));
      try (RocksStore fewStore = RocksStore.open(folder.resolve("few"));
          Alerter few = new Alerter(fewStore, Clock.systemUTC())) {
        compare(few, many, groups);
      }
    }
  }

  /** The large index gets deltas from all over its range, so that no cache can hide its size. */
  private static void compare(Alerter few, Alerter many, int groups) {
    int sample = Math.min(groups, 1000);
    List<VersionEvent> fewDeltas =
        IntStream.range(0, sample).mapToObj(i -> Subscribers.delta(i % FEW_GROUPS)).toList();
    List<VersionEvent> manyDeltas =
        IntStream.range(0, sample).mapToObj(i -> Subscribers.delta(i * (groups / sample))).toList();
    long[] fewTimes = new long[DELTAS];
    long[] manyTimes = new long[DELTAS];
    // The first pass warms up.
    for (int i = 0; i < 2 * DELTAS; i++) {
      fewTimes[i % DELTAS] = time(few, fewDeltas.get(i % sample));
      manyTimes[i % DELTAS] = time(many, manyDeltas.get(i % sample));
    }
    print("few", fewTimes);
    print("many", manyTimes);
    AtomicBoolean measured = new AtomicBoolean();
    CompletableFuture<Integer> churn =
        CompletableFuture.supplyAsync(() -> churn(many, groups, measured));
    Arrays.setAll(manyTimes, i -> time(many, manyDeltas.get(i % sample)));
    measured.set(true);
    print("churn", manyTimes);
    print("churn.changes", churn.join());
  }

  private static int churn(Alerter alerter, int firstGroup, AtomicBoolean stop) {
    int changes = 0;
    for (int n = firstGroup; !stop.get(); n++) {
      for (Subscription added : alerter.subscriptions().putAll(Subscribers.group(n))) {
        alerter.subscriptions().remove(added.name());
        changes++;
      }
    }
    return changes;
  }

  private static long time(Alerter alerter, VersionEvent delta) {
    long start = System.nanoTime();
    Raised raised = alerter.raise(delta, new Batch());
    raised.settle();
    long time = System.nanoTime() - start;
    if (raised.alerts().size() != Subscribers.PER_GROUP) {
      throw new IllegalStateException(delta.url() + " raised " + raised.alerts());
    }
    return time;
  }

  private static void fill(Path folder, int groups) {
    try (RocksStore store = RocksStore.open(folder);
        Alerter alerter = new Alerter(store, Clock.systemUTC())) {
      List<Subscription> page = new ArrayList<>();
      for (int n = 0; n < groups; n++) {
        page.addAll(Subscribers.group(n));
        if (page.size() >= PAGE || n == groups - 1) {
          alerter.subscriptions().putAll(page);
          page.clear();
        }
      }
    }
  }

  private static int count(Alerter alerter) {
    int count = 0;
    List<Subscription> page = alerter.subscriptions().after(null, PAGE);
    while (!page.isEmpty()) {
      count += page.size();
      page = alerter.subscriptions().after(page.get(page.size() - 1).name(), PAGE);
    }
    return count;
  }

  private static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static void print(String name, long[] nanos) {
    Arrays.sort(nanos);
    print(name + ".median", nanos[nanos.length / 2] / 1e3);
    print(name + ".p99", nanos[nanos.length / 100 * 99] / 1e3);
  }

  private static void print(String name, double figure) {
    System.out.println(name + "=" + figure);
  }
}
