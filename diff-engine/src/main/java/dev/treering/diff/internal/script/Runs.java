package dev.treering.diff.internal.script;

import dev.treering.diff.internal.tree.ByteSink;
import dev.treering.diff.internal.tree.ByteSource;
import dev.treering.diff.internal.tree.IntList;
import java.util.Arrays;

/**
 * The stretches that two sequences share, in the order of the new one. No position is in two runs.
 *
 * <p>The last run, the <i>tail</i>, has no length: it goes on to the end of both sequences. What
 * lies before a run in the new sequence and is in no run is a <i>literal</i>.
 */
public final class Runs {
  /** Receives a stretch of the new sequence, piece by piece. */
  interface Pieces {
    /** The piece is this range of the old sequence. */
    void shared(int from, int to);

    /** The piece is this range of the literals, laid end to end. */
    void literal(int from, int to);
  }

  private final int[] olds;
  private final int[] news;
  private final int[] lengths;

  /** How many literal items lie before each run. */
  private final int[] literalsBefore;

  private Runs(int[] olds, int[] news, int[] lengths) {
    this.olds = olds;
    this.news = news;
    this.lengths = lengths;
    literalsBefore = new int[olds.length];
    long end = 0;
    int literals = 0;
    for (int run = 0; run < olds.length; run++) {
      if (news[run] < end || olds[run] < 0 || (long) olds[run] + lengths[run] > oldTail()) {
        throw ByteSource.damaged("its ranges overlap");
      }
      literals += (int) (news[run] - end);
      literalsBefore[run] = literals;
      end = (long) news[run] + lengths[run];
    }
  }

  /** Returns the number of runs, the tail included. */
  public int count() {
    return olds.length;
  }

  /** Returns where a run starts in the old sequence. */
  public int oldStart(int run) {
    return olds[run];
  }

  /** Returns where a run starts in the new sequence. */
  public int newStart(int run) {
    return news[run];
  }

  /** Returns a run's length; the tail's is given as 0. */
  public int length(int run) {
    return lengths[run];
  }

  /** Returns where the literal before a run starts in the new sequence. */
  public int literalStart(int run) {
    return run == 0 ? 0 : news[run - 1] + lengths[run - 1];
  }

  /** Returns the total length of the literals. */
  public int literalLength() {
    return literalsBefore[olds.length - 1];
  }

  int oldTail() {
    return olds[olds.length - 1];
  }

  int newTail() {
    return news[news.length - 1];
  }

  /** Returns where a range of the new sequence lies among the literals, or -1 if any is shared. */
  public int literalOffset(int position, int length) {
    int next = firstAbove(news, position);
    if (next == count() || position < literalStart(next) || length > news[next] - position) {
      return -1;
    }
    return literalsBefore[next] - (news[next] - position);
  }

  /** Returns where an item of the literals stands in the new sequence. */
  public int positionOfLiteral(int offset) {
    int next = firstAbove(literalsBefore, offset);
    return news[next] - (literalsBefore[next] - offset);
  }

  private static int firstAbove(int[] ascending, int value) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Tells what a range of the new sequence is made of. */
  void visit(int from, int to, Pieces pieces) {
    int at = from;
    for (int run = Math.max(0, firstAbove(news, from) - 1); at < to; run++) {
      if (at < news[run]) {
        int stop = Math.min(to, news[run]);
        int offset = literalsBefore[run] - news[run];
        pieces.literal(offset + at, offset + stop);
        at = stop;
      }
      int stop = run == olds.length - 1 ? to : Math.min(to, news[run] + lengths[run]);
      if (at < stop) {
        int shift = olds[run] - news[run];
        pieces.shared(at + shift, stop + shift);
        at = stop;
      }
    }
  }

  /** Returns the same runs, seen from the other side. */
  public Runs invert() {
    boolean ordered = true;
    for (int run = 1; run < olds.length && ordered; run++) {
      ordered = olds[run - 1] <= olds[run];
    }
    if (ordered) {
      return new Runs(news, olds, lengths);
    }
    long[] order = new long[olds.length];
    Arrays.setAll(order, run -> (long) olds[run] << 32 | run);
    Arrays.sort(order);
    return new Runs(pick(news, order), pick(olds, order), pick(lengths, order));
  }

  private static int[] pick(int[] values, long[] order) {
    int[] picked = new int[values.length];
    Arrays.setAll(picked, i -> values[(int) order[i]]);
    return picked;
  }

  /** Writes each run as its distance from the run before on both sides, and its length. */
  void write(ByteSink out) {
    out.writeVarint(olds.length - 1);
    for (int run = 0; run < olds.length; run++) {
      out.writeVarint(news[run] - literalStart(run));
      out.writeSigned(olds[run] - (run == 0 ? 0 : olds[run - 1] + lengths[run - 1]));
      if (run < olds.length - 1) {
        out.writeVarint(lengths[run]);
      }
    }
  }

  static Runs read(ByteSource in) {
    int count = in.readCount() + 1;
    int[] olds = new int[count];
    int[] news = new int[count];
    int[] lengths = new int[count];
    for (int run = 0, oldEnd = 0, newEnd = 0; run < count; run++) {
      news[run] = newEnd + in.readVarint();
      olds[run] = oldEnd + in.readSigned();
      lengths[run] = run < count - 1 ? in.readVarint() : 0;
      oldEnd = olds[run] + lengths[run];
      newEnd = news[run] + lengths[run];
    }
    return new Runs(olds, news, lengths);
  }

  /** Collects runs in the order of the new sequence, joining those that meet on both sides. */
  public static final class Builder {
    private final IntList olds = new IntList();
    private final IntList news = new IntList();
    private final IntList lengths = new IntList();

    /** Adds a shared stretch. */
    public void add(int oldStart, int newStart, int length) {
      if (length > 0) {
        append(oldStart, newStart, length);
      }
    }

    /** Ends the runs: from these positions on, the sequences are the same, or both over. */
    public Runs finish(int oldTail, int newTail) {
      append(oldTail, newTail, 0);
      lengths.set(lengths.size() - 1, 0);
      return new Runs(olds.toArray(), news.toArray(), lengths.toArray());
    }

    private void append(int oldStart, int newStart, int length) {
      if (!olds.isEmpty()
          && olds.last() + lengths.last() == oldStart
          && news.last() + lengths.last() == newStart) {
        lengths.add(lengths.pop() + length);
      } else {
        olds.add(oldStart);
        news.add(newStart);
        lengths.add(length);
      }
    }
  }
}
