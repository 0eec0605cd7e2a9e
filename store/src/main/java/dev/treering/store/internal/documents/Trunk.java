package dev.treering.store.internal.documents;

/**
 * The end of a document's trunk, and the policy on which versions are kept whole.
 *
 * <p>A delta's <em>weight</em> stands for the work of replaying it: its bytes and a fixed cost for
 * fetching it. The head moves up once the deltas after it weigh a quarter of the document, so that
 * writing whole copies costs at most four times the deltas' weight. A head stays for good, as a
 * checkpoint, once the deltas since the last one weigh as much as the document. Deltas compress far
 * less than documents do, so on disk they then well outweigh the checkpoint.
 *
 * @param tip the last version on the trunk, or 0 if there is no content yet
 * @param head the last version on the trunk that is kept whole
 * @param sinceHead the weight of the deltas after the head
 * @param sinceCheckpoint the weight of the deltas after the last checkpoint, or after the start
 */
public record Trunk(int tip, int head, long sinceHead, long sinceCheckpoint) {
  static final Trunk EMPTY = new Trunk(0, 0, 0, 0);

  private static final int FETCH_COST = 256;
  private static final int HEAD_LAG_DIVISOR = 4;

  /** Below this, a checkpoint would save less time than opening the store takes. */
  private static final long LEAST_CHECKPOINT_WEIGHT = 256 << 10;

  static long weight(byte[] delta) {
    return (long) delta.length + FETCH_COST;
  }

  static boolean needsCheckpoint(long weight, int documentBytes) {
    return weight >= Math.max(documentBytes, LEAST_CHECKPOINT_WEIGHT);
  }

  /** The first head is no checkpoint: once the head moves on, inverse deltas lead back to it. */
  static Trunk startingAt(int number) {
    return new Trunk(number, number, 0, 1);
  }

  Trunk extendedTo(int number, byte[] delta, int documentBytes) {
    long weight = weight(delta);
    if (needsCheckpoint(sinceCheckpoint + weight, documentBytes)) {
      return new Trunk(number, number, 0, 0);
    }
    if (sinceHead + weight >= documentBytes / HEAD_LAG_DIVISOR) {
      return new Trunk(number, number, 0, sinceCheckpoint + weight);
    }
    return new Trunk(number, head, sinceHead + weight, sinceCheckpoint + weight);
  }

  boolean headIsCheckpoint() {
    return sinceHead == sinceCheckpoint;
  }
}
