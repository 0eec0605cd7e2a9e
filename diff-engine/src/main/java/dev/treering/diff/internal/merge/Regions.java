package dev.treering.diff.internal.merge;

import dev.treering.diff.internal.merge.Region.Outcome;
import dev.treering.diff.internal.text.SequenceDiff;
import dev.treering.diff.internal.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lines three flows up, as diff3 does lines. Unlike diff3, it lets changes touch: they conflict
 * only if they overlap, or insert different words at one point.
 */
final class Regions {
  private final Sides<List<Token>> tokens;
  private final Sides<long[]> keys;
  private final List<Region> regions = new ArrayList<>();
  private Sides<Integer> at = new Sides<>(0, 0, 0);

  private Regions(Sides<List<Token>> tokens) {
    this.tokens = tokens;
    keys = tokens.map(list -> list.stream().mapToLong(Token::key).toArray());
  }

  static List<Region> of(Sides<Flow> flows, String contestedText) {
    return MovedWords.guard(
        flows, contestedText, new Regions(flows.map(flow -> flow.tokens)).find());
  }

  private List<Region> find() {
    List<Span> ours = changes(keys.ours());
    List<Span> theirs = changes(keys.theirs());
    int i = 0;
    int j = 0;
    while (i < ours.size() || j < theirs.size()) {
      int firstOurs = i;
      int firstTheirs = j;
      int start = -1;
      int end = -1;
      while (i < ours.size() || j < theirs.size()) {
        boolean takeOurs =
            j == theirs.size() || (i < ours.size() && isNoLater(ours.get(i), theirs.get(j)));
        Span span = takeOurs ? ours.get(i) : theirs.get(j);
        if (start >= 0 && span.oldStart() >= end && span.oldEnd() != start) {
          break;
        }
        start = start < 0 ? span.oldStart() : start;
        end = Math.max(end, span.oldEnd());
        i += takeOurs ? 1 : 0;
        j += takeOurs ? 0 : 1;
      }
      keepUpTo(start);
      resolve(end - start, ours.subList(firstOurs, i), theirs.subList(firstTheirs, j));
    }
    keepUpTo(keys.base().length);
    return regions;
  }

  private static boolean isNoLater(Span a, Span b) {
    return a.oldStart() != b.oldStart() ? a.oldStart() < b.oldStart() : a.oldEnd() <= b.oldEnd();
  }

  /**
   * An insert or delete next to a repeat of its own tokens can be drawn in several places. It is
   * moved to the last, so that both sides draw the same change alike. Changes with only a space
   * between them are one, since any two phrases have spaces in common.
   */
  private List<Span> changes(long[] side) {
    long[] base = keys.base();
    List<Span> found = SequenceDiff.spans(base, side);
    List<Span> changes = new ArrayList<>();
    for (int k = 0; k < found.size(); k++) {
      Span span = found.get(k);
      int limit = k + 1 < found.size() ? found.get(k + 1).oldStart() : base.length;
      int shift = 0;
      while ((span.oldLength() == 0 || span.newLength() == 0)
          && span.oldEnd() + shift < limit
          && base[span.oldStart() + shift] == side[span.newStart() + shift]) {
        shift++;
      }
      int oldStart = span.oldStart() + shift;
      int newStart = span.newStart() + shift;
      if (!changes.isEmpty()) {
        Span last = changes.get(changes.size() - 1);
        int between = oldStart - last.oldEnd();
        if (between == 0 || (between == 1 && tokens.base().get(last.oldEnd()).isSpace())) {
          changes.remove(changes.size() - 1);
          oldStart = last.oldStart();
          newStart = last.newStart();
        }
      }
      changes.add(new Span(oldStart, span.oldEnd() + shift, newStart, span.newEnd() + shift));
    }
    return changes;
  }

  private void resolve(int length, List<Span> ours, List<Span> theirs) {
    int our = length + growth(ours);
    int their = length + growth(theirs);
    List<Token> ourTokens = tokens.ours().subList(at.ours(), at.ours() + our);
    List<Token> theirTokens = tokens.theirs().subList(at.theirs(), at.theirs() + their);
    if (ours.isEmpty() || theirs.isEmpty()) {
      boolean unwraps =
          ours.isEmpty()
              ? unwrapsAnEdit(theirTokens, ourTokens, length)
              : unwrapsAnEdit(ourTokens, theirTokens, length);
      add(
          unwraps ? Outcome.CONFLICT : ours.isEmpty() ? Outcome.THEIRS : Outcome.OURS,
          length,
          our,
          their);
    } else if (Arrays.equals(
        keys.ours(), at.ours(), at.ours() + our, keys.theirs(), at.theirs(), at.theirs() + their)) {
      add(Outcome.SAME, length, our, their);
    } else if (length == 0 && hasNoWords(ourTokens) && hasNoWords(theirTokens)) {
      add(Outcome.OURS, 0, our, 0);
      add(Outcome.THEIRS, 0, 0, their);
    } else if (our == length && their == length && mergesOneByOne(length)) {
      for (int k = 0; k < length; k++) {
        add(outcomeAt(0), 1, 1, 1);
      }
    } else {
      add(Outcome.CONFLICT, length, our, their);
    }
  }

  /**
   * Words that stand where a deleted child stood may be that child's own, without its tags. If the
   * other side edited the child, keeping both would say them twice.
   */
  private boolean unwrapsAnEdit(List<Token> changed, List<Token> unchanged, int length) {
    if (changed.isEmpty()
        || changed.stream().allMatch(token -> token.child() != null || token.isSpace())) {
      return false;
    }
    Set<Long> kept = changed.stream().map(Token::key).collect(Collectors.toSet());
    for (int i = 0; i < length; i++) {
      Occurrence before = tokens.base().get(at.base() + i).child();
      if (before != null
          && !kept.contains(before.identity())
          && before.hash() != unchanged.get(i).requireChild().hash()) {
        return true;
      }
    }
    return false;
  }

  private boolean mergesOneByOne(int length) {
    for (int k = 0; k < length; k++) {
      if (outcomeAt(k) == Outcome.CONFLICT) {
        return false;
      }
    }
    return true;
  }

  private Outcome outcomeAt(int ahead) {
    long base = keys.base()[at.base() + ahead];
    long ours = keys.ours()[at.ours() + ahead];
    long theirs = keys.theirs()[at.theirs() + ahead];
    if (ours == theirs) {
      return ours == base ? Outcome.KEPT : Outcome.SAME;
    }
    return theirs == base ? Outcome.OURS : ours == base ? Outcome.THEIRS : Outcome.CONFLICT;
  }

  private static int growth(List<Span> spans) {
    return spans.stream().mapToInt(span -> span.newLength() - span.oldLength()).sum();
  }

  private static boolean hasNoWords(List<Token> tokens) {
    return tokens.stream().anyMatch(token -> token.child() != null)
        && tokens.stream().allMatch(token -> token.child() != null || token.isSpace());
  }

  private void keepUpTo(int baseIndex) {
    int length = baseIndex - at.base();
    if (length > 0) {
      add(Outcome.KEPT, length, length, length);
    }
  }

  private void add(Outcome outcome, int base, int ours, int theirs) {
    Sides<Integer> ends = new Sides<>(at.base() + base, at.ours() + ours, at.theirs() + theirs);
    regions.add(new Region(outcome, at, ends));
    at = ends;
  }
}
