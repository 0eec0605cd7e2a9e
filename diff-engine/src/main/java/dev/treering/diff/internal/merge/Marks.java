package dev.treering.diff.internal.merge;

import dev.treering.diff.Merge.Side;
import dev.treering.diff.internal.merge.Region.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Carries the markup that each side added from its own flow into the merged one. */
final class Marks {
  private static final int LOST = -1;

  private final Flow flow;
  private final int[] offsets;

  /** For each token, where its start and its end are in the merged flow, or LOST. */
  private final int[] starts;

  private final int[] ends;

  /** Whether a token is in the merged flow as this side spelled it. */
  private final boolean[] intact;

  /** The offsets of the children that the other side took away. */
  private final BitSet removedChildren = new BitSet();

  private Marks(Side side, Sides<Flow> flows, List<Region> regions) {
    flow = flows.of(side);
    int count = flow.tokens.size();
    offsets = new int[count + 1];
    for (int i = 0; i < count; i++) {
      offsets[i + 1] = offsets[i] + flow.tokens.get(i).length();
    }
    starts = new int[count];
    ends = new int[count];
    intact = new boolean[count];
    Arrays.fill(starts, LOST);
    Arrays.fill(ends, LOST);
    Outcome replaced = side == Side.OURS ? Outcome.THEIRS : Outcome.OURS;
    int offset = 0;
    for (Region region : regions) {
      int first = region.starts().of(side);
      int end = region.ends().of(side);
      boolean survives = region.outcome() != replaced;
      int regionStart = offset;
      int index = first;
      for (Token token : FlowMerge.mergedTokens(flows, region)) {
        if (survives) {
          starts[index] = offset;
          ends[index] = offset + token.length();
          intact[index] = token.spelling().equals(flow.tokens.get(index).spelling());
          index++;
        }
        offset += token.length();
      }
      // Markup around exactly the words that the other side replaced goes around the new ones.
      if (!survives && first < end) {
        starts[first] = regionStart;
        ends[end - 1] = offset;
        for (int i = first; i < end; i++) {
          removedChildren.set(offsets[i], flow.tokens.get(i).child() != null);
        }
      }
    }
  }

  /**
   * Returns both sides' marks in the order they open, or nothing if the other side rewrote the
   * words at an end of one, took a child out of it, or put a different tag of the same name over
   * the same words.
   */
  static Optional<List<Mark>> merge(Sides<Flow> flows, List<Region> regions) {
    Optional<List<Mark>> ours = new Marks(Side.OURS, flows, regions).carried();
    Optional<List<Mark>> theirs = new Marks(Side.THEIRS, flows, regions).carried();
    if (ours.isEmpty() || theirs.isEmpty()) {
      return Optional.empty();
    }
    List<Mark> all = new ArrayList<>(ours.get());
    for (Mark their : theirs.get()) {
      boolean repeated = false;
      for (Mark our : ours.get()) {
        if (our.start() < their.end() && their.start() < our.end() && label(our) == label(their)) {
          if (!our.element().startTag().equals(their.element().startTag())) {
            return Optional.empty();
          }
          repeated |= our.start() == their.start() && our.end() == their.end();
        }
      }
      if (!repeated) {
        all.add(their);
      }
    }
    all.sort(Comparator.comparingInt(Mark::start).thenComparingInt(mark -> -mark.end()));
    return Optional.of(all);
  }

  private static long label(Mark mark) {
    return mark.element().tree().label(mark.element().node());
  }

  private Optional<List<Mark>> carried() {
    List<Mark> carried = new ArrayList<>();
    for (Mark mark : flow.marks) {
      int start = mark.start() == mark.end() ? LOST : carry(mark.start(), tokenAt(mark.start()));
      int end = start == LOST ? LOST : carry(mark.end(), tokenAt(mark.end() - 1));
      int removed = removedChildren.nextSetBit(mark.start());
      if (end <= start || (removed >= 0 && removed < mark.end())) {
        return Optional.empty();
      }
      carried.add(new Mark(mark.element(), start, end));
    }
    return Optional.of(carried);
  }

  private int carry(int offset, int token) {
    if (offset == offsets[token]) {
      return starts[token];
    } else if (offset == offsets[token + 1]) {
      return ends[token];
    }
    return intact[token] ? starts[token] + offset - offsets[token] : LOST;
  }

  private int tokenAt(int offset) {
    int found = Arrays.binarySearch(offsets, offset);
    int token = found >= 0 ? found : -found - 2;
    while (offsets[token + 1] == offset) {
      token++;
    }
    return token;
  }
}
