package dev.treering.ingest.internal.cluster;

import dev.treering.diff.TreeringException;
import dev.treering.store.internal.kv.DamagedStoreException;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.kv.UnavailableException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Takes a read to the partition's owner, which is this node or another, and answers theirs. */
final class Peers {
  private static final byte[] ASKING = new byte[0];
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final int PAUSE_MILLIS = 200;
  private static final int CONNECT_MILLIS = 2_000;
  private static final int ANSWER_MILLIS = 15_000;
  private static final int PAGE = 0;
  private static final int UNAVAILABLE = 1;
  private static final int DAMAGED = 2;

  private final Map<Integer, Readings> owned;
  private final IntFunction<Optional<URI>> owners;
  private final Seal seal;

  Peers(Map<Integer, Readings> owned, IntFunction<Optional<URI>> owners, Seal seal) {
    this.owned = owned;
    this.owners = owners;
    this.seal = seal;
  }

  /** Reads, and waits a little for a partition that is on its way to another node. */
  Read.Page read(Read read) {
    long start = System.nanoTime();
    boolean tied = read.snapshot() != Read.LATEST && read.snapshot() != Read.OPEN;
    while (true) {
      try {
        return owned.containsKey(read.partition()) ? here(read) : elsewhere(read);
      } catch (UnavailableException e) {
        if (tied || System.nanoTime() - start > PATIENCE_NANOS || !pause()) {
          throw new UnavailableException(
              "partition "
                  + read.partition()
                  + " of the cluster is unreachable: "
                  + e.getMessage());
        }
      }
    }
  }

  /** Answers another node; returns null if the question is not from one. */
  byte @Nullable [] answer(byte[] sealed) {
    byte[] question = seal.open(ASKING, sealed);
    if (question == null) {
      return null;
    }
    RecordWriter out = new RecordWriter();
    try {
      Read.Page page = here(Read.read(question));
      page.write(out.number(PAGE));
    } catch (DamagedStoreException e) {
      out.number(DAMAGED).text(e.detail());
    } catch (UnavailableException e) {
      out.number(UNAVAILABLE).text(e.getMessage());
    }
    return seal.close(question, out.seal());
  }

  private Read.Page here(Read read) {
    Readings readings = owned.get(read.partition());
    if (readings == null) {
      throw new UnavailableException("it is moving, or being restored");
    }
    try {
      return readings.answer(read);
    } catch (DamagedStoreException | UnavailableException e) {
      throw e;
    } catch (TreeringException closedMeanwhile) {
      throw new UnavailableException(String.valueOf(closedMeanwhile.getMessage()));
    }
  }

  private Read.Page elsewhere(Read read) {
    URI owner =
        owners
            .apply(read.partition())
            .orElseThrow(() -> new UnavailableException("no node has it yet"));
    byte[] question = read.write();
    byte[] answer = seal.open(question, post(owner, seal.close(ASKING, question)));
    if (answer == null) {
      throw new UnavailableException(owner + " does not know the cluster's secret");
    }
    RecordReader in = new RecordReader(answer);
    return switch (in.integer()) {
      case PAGE -> Read.Page.read(in, read.space());
      case DAMAGED -> throw new DamagedStoreException(in.text() + ", on " + owner);
      default -> throw new UnavailableException(in.text());
    };
  }

  private static byte[] post(URI node, byte[] body) {
    try {
      HttpURLConnection connection =
          (HttpURLConnection) node.resolve(ClusterSettings.PEER_PATH).toURL().openConnection();
      connection.setConnectTimeout(CONNECT_MILLIS);
      connection.setReadTimeout(ANSWER_MILLIS);
      connection.setInstanceFollowRedirects(false);
      connection.setRequestProperty("Accept", "application/octet-stream");
      connection.setRequestProperty("Content-Type", "application/octet-stream");
      connection.setDoOutput(true);
      try (OutputStream out = connection.getOutputStream()) {
        out.write(body);
      }
      int status = connection.getResponseCode();
      if (status != HttpURLConnection.HTTP_OK) {
        connection.disconnect();
        throw new UnavailableException(
            status == HttpURLConnection.HTTP_FORBIDDEN
                ? node + " does not share this node's secret"
                : node + " answered " + status);
      }
      try (InputStream in = connection.getInputStream()) {
        return in.readAllBytes();
      }
    } catch (IOException e) {
      throw new UnavailableException(node + " does not answer (" + e.getMessage() + ")");
    }
  }

  private static boolean pause() {
    try {
      Thread.sleep(PAUSE_MILLIS);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
