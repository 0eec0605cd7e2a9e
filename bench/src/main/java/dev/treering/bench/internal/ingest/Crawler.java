package dev.treering.bench.internal.ingest;

import dev.treering.bench.internal.simulator.Catalogue;
import dev.treering.bench.internal.warehouse.FewEdits;
import dev.treering.ingest.internal.kafka.Feeder;
import dev.treering.ingest.internal.kafka.KafkaSettings;
import java.time.Instant;
import java.util.SplittableRandom;

/** Catalogues of 20 KB that change in a few places from each crawl to the next. */
final class Crawler {
  static final int CRAWLS = 10;

  private static final int BYTES = 20_000;
  private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");

  /** Every URL has its own history in the warehouse, but the input need not fill the heap. */
  private static final int DISTINCT_HISTORIES = 500;

  private final byte[][][] histories = new byte[DISTINCT_HISTORIES][CRAWLS + 1][];

  Crawler() {
    SplittableRandom random = new SplittableRandom(1);
    for (byte[][] history : histories) {
      history[0] = Catalogue.ofSize(BYTES, random.nextLong());
      for (int i = 1; i < history.length; i++) {
        history[i] = FewEdits.next(history[i - 1], random);
      }
    }
  }

  static String url(int document) {
    return "https://bench.example/" + document + ".xml";
  }

  /** Visits every document before any is crawled again, which is the hardest order for a cache. */
  long fill(KafkaSettings topic, int documents) {
    try (Feeder feeder = new Feeder(topic)) {
      for (int crawl = 0; crawl < CRAWLS; crawl++) {
        for (int document = 0; document < documents; document++) {
          send(feeder, document, crawl);
        }
      }
      return feeder.flush();
    }
  }

  /** Sends one version. There is one more than {@link #fill} sends. */
  void send(Feeder feeder, int document, int crawl) {
    feeder.send(
        url(document),
        START.plusSeconds(3600L * crawl),
        histories[document % histories.length][crawl]);
  }
}
