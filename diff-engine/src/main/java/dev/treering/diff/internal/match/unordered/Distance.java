package dev.treering.diff.internal.match.unordered;

import dev.treering.diff.internal.match.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * X-Diff's editing distance. The paper keeps a table of all pairs; this keeps only the tables along
 * one path down the trees, and works a pair out again when it is chosen.
 */
final class Distance {
  /** The most costs held at once, at four bytes each. */
  private static final int MAX_CELLS = 8 << 20;

  /** Setting a comparison up takes about as long as looking at so many children. */
  private static final int STEPS_PER_PAIR = 4;

  private final UnorderedTree old;
  private final UnorderedTree next;
  private final Budget budget;
  private long cells;

  Distance(UnorderedTree old, UnorderedTree next, Budget budget) {
    this.old = old;
    this.next = next;
    this.budget = budget;
  }

  /** Tells whether a group is worth starting on, so that a hopeless one leaves the budget alone. */
  boolean affords(Rivals rivals) {
    double visits =
        (double) rivals.news.length * old.cost(rivals.olds)
            + (double) rivals.olds.length * next.cost(rivals.news);
    return rivals.pairCount() <= MAX_CELLS && budget.affords(2 * visits);
  }

  /** Returns each old rival's cheapest partner as an index among the new ones, or -1. */
  int[] assign(Rivals rivals) {
    cells = 0;
    Table table = new Table(rivals);
    while (!table.isFull()) {
      table.put(between(table.oldNode(), table.newNode()));
    }
    return table.solve();
  }

  private int between(int oldNode, int newNode) {
    Deque<Comparison> open = new ArrayDeque<>();
    Comparison current = new Comparison(oldNode, newNode);
    while (true) {
      Table waiting = current.advance();
      if (waiting != null) {
        open.push(current);
        current = new Comparison(waiting.oldNode(), waiting.newNode());
      } else if (open.isEmpty()) {
        return current.distance;
      } else {
        int distance = current.distance;
        current = open.pop();
        current.supply(distance);
      }
    }
  }

  /** Two unequal elements whose distance is being summed, group by group. */
  private final class Comparison {
    private final Iterator<Rivals> groups;
    private @Nullable Table table;
    int distance;

    Comparison(int oldNode, int newNode) {
      budget.spend(
          (long) STEPS_PER_PAIR
              + old.children[oldNode].length
              + next.children[newNode].length
              + old.attributes.count(oldNode));
      distance = old.attributes.distance(oldNode, next.attributes, newNode);
      groups = Rivals.among(old, oldNode, next, newNode, (o, n) -> {}).iterator();
    }

    /** Returns the table that needs its next pair's distance, or null when the sum is complete. */
    @Nullable Table advance() {
      while (table == null && groups.hasNext()) {
        Rivals rivals = groups.next();
        if (rivals.pairCount() > 0 && !old.tree.isElement(rivals.olds[0])) {
          distance += Math.max(rivals.olds.length, rivals.news.length);
        } else {
          distance += old.cost(rivals.olds) + next.cost(rivals.news);
          table = rivals.pairCount() > 0 ? new Table(rivals) : null;
        }
      }
      return table;
    }

    void supply(int pairDistance) {
      Table filling = Objects.requireNonNull(table);
      filling.put(pairDistance);
      if (filling.isFull()) {
        distance += filling.cheapestSum();
        table = null;
      }
    }
  }

  /** For each pair of rivals, the cost of pairing them less that of a delete and an insert. */
  private final class Table {
    private final Rivals rivals;
    private final int[] costs;
    private int filled;

    Table(Rivals rivals) {
      cells += rivals.pairCount();
      if (cells > MAX_CELLS) {
        throw new Budget.Exhausted();
      }
      this.rivals = rivals;
      costs = new int[(int) rivals.pairCount()];
    }

    int oldNode() {
      return rivals.olds[filled / rivals.news.length];
    }

    int newNode() {
      return rivals.news[filled % rivals.news.length];
    }

    void put(int distance) {
      costs[filled] = distance - old.costs[oldNode()] - next.costs[newNode()];
      filled++;
    }

    boolean isFull() {
      return filled == costs.length;
    }

    int[] solve() {
      return Assignment.cheapest(costs, rivals.olds.length, rivals.news.length, budget);
    }

    int cheapestSum() {
      cells -= costs.length;
      if (costs.length == 1) {
        return costs[0];
      }
      int[] partners = solve();
      int sum = 0;
      for (int row = 0; row < partners.length; row++) {
        sum += partners[row] < 0 ? 0 : costs[row * rivals.news.length + partners[row]];
      }
      return sum;
    }
  }
}
