package dev.treering.diff.internal.match.structure;

import static dev.treering.diff.internal.match.structure.Correspondence.NONE;

import dev.treering.diff.internal.match.Budget;
import dev.treering.diff.internal.tree.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's search. A state has decided the first so many old vertices, and the state with the
 * highest {@link Ceiling} is expanded next, so the first complete one is the best. Vertices are
 * taken rarest class first, and states that cannot beat a known solution are dropped, as the
 * paper's outlook suggests.
 */
final class BestFirstSearch {
  /** The most states kept, at about 50 bytes each. */
  private static final int MAX_STATES = 1_000_000;

  private final Graph old;
  private final Budget budget;
  private final Ceiling ceiling;
  private final Correspondence pairs;
  private final boolean[] decided;
  private final IntList[] candidates;

  /** The vertices that have a choice, in the order they are decided. */
  private final int[] order;

  /** For each of them, how many of its class come later. */
  private final int[] laterRivals;

  private int created;

  private record State(@Nullable State previous, int depth, int partner, long ceiling, int age) {}

  BestFirstSearch(Graph old, Graph next, int classCount, Budget budget) {
    this.old = old;
    this.budget = budget;
    ceiling = new Ceiling(old, next);
    pairs = new Correspondence(old, next);
    decided = new boolean[old.size];
    candidates = new IntList[classCount];
    Arrays.setAll(candidates, c -> new IntList());
    for (int vertex = 0; vertex < next.size; vertex++) {
      if (next.degree(vertex) > 0) {
        candidates[next.classes[vertex]].add(vertex);
      }
    }
    int[] rivals = new int[classCount];
    for (int vertex = 0; vertex < old.size; vertex++) {
      rivals[old.classes[vertex]] += old.degree(vertex) > 0 ? 1 : 0;
    }
    for (int vertex = 0; vertex < old.size; vertex++) {
      IntList choices = candidates[old.classes[vertex]];
      boolean forced = choices.size() == 1 && rivals[old.classes[vertex]] == 1;
      decided[vertex] = old.degree(vertex) == 0 || choices.isEmpty() || forced;
      if (forced && old.degree(vertex) > 0) {
        pairs.set(vertex, choices.get(0));
      }
    }
    order =
        IntStream.range(0, old.size)
            .filter(vertex -> !decided[vertex])
            .boxed()
            .sorted(Comparator.comparingInt(vertex -> candidates[old.classes[vertex]].size()))
            .mapToInt(vertex -> vertex)
            .toArray();
    laterRivals = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      laterRivals[i] = --rivals[old.classes[order[i]]];
    }
  }

  /** Returns the best correspondence, which is the known one unless another retains more. */
  Correspondence improveOn(Correspondence known) {
    long toBeat = known.retained();
    PriorityQueue<State> open =
        new PriorityQueue<>(
            Comparator.<State>comparingLong(state -> -state.ceiling)
                .thenComparingInt(state -> -state.depth)
                .thenComparingInt(State::age));
    offer(open, null, NONE, toBeat);
    while (!open.isEmpty()) {
      State state = open.remove();
      enter(state);
      if (state.depth == order.length) {
        return pairs;
      }
      int vertex = order[state.depth];
      IntList choices = candidates[old.classes[vertex]];
      decided[vertex] = true;
      int free = 0;
      for (int i = 0; i < choices.size(); i++) {
        if (pairs.oldOf[choices.get(i)] == NONE) {
          free++;
          pairs.set(vertex, choices.get(i));
          offer(open, state, choices.get(i), toBeat);
          pairs.set(vertex, NONE);
        }
      }
      // One more pair never retains less, so only maximal correspondences are searched.
      if (laterRivals[state.depth] >= free) {
        offer(open, state, NONE, toBeat);
      }
    }
    return known;
  }

  private void offer(PriorityQueue<State> open, @Nullable State from, int partner, long toBeat) {
    budget.spend(ceiling.cost());
    long most = ceiling.of(pairs, decided);
    if (most > toBeat) {
      if (++created > MAX_STATES) {
        throw new Budget.Exhausted();
      }
      open.add(new State(from, from == null ? 0 : from.depth + 1, partner, most, created));
    }
  }

  private void enter(State state) {
    for (int i = 0; i < order.length; i++) {
      pairs.set(order[i], NONE);
      decided[order[i]] = i < state.depth;
    }
    for (State step = state; step != null && step.depth > 0; step = step.previous) {
      pairs.set(order[step.depth - 1], step.partner);
    }
  }
}
