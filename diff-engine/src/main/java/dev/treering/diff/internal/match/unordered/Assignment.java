package dev.treering.diff.internal.match.unordered;

import dev.treering.diff.internal.match.Budget;
import java.util.Arrays;

/**
 * The cheapest way to give every row, or every column if they are fewer, a partner of its own. It
 * is the Hungarian method: one shortest augmenting path per row, cubic at worst.
 */
final class Assignment {
  private static final int FREE = -1;

  private final int[] costs;
  private final int rowStride;
  private final int columnStride;
  private final long[] rowPrices;
  private final long[] columnPrices;
  private final int[] rowOfColumn;
  private final int[] columnOfRow;

  private Assignment(int[] costs, int rows, int rowStride, int columns, int columnStride) {
    this.costs = costs;
    this.rowStride = rowStride;
    this.columnStride = columnStride;
    rowPrices = new long[rows];
    columnPrices = new long[columns];
    rowOfColumn = new int[columns];
    columnOfRow = new int[rows];
    Arrays.fill(rowOfColumn, FREE);
    Arrays.fill(columnOfRow, FREE);
  }

  /** Returns each row's column, or -1, given the costs row by row. */
  static int[] cheapest(int[] costs, int rows, int columns, Budget budget) {
    Assignment assignment =
        rows <= columns
            ? new Assignment(costs, rows, columns, columns, 1)
            : new Assignment(costs, columns, 1, rows, columns);
    for (int row = 0; row < assignment.columnOfRow.length; row++) {
      assignment.place(row, budget);
    }
    return rows <= columns ? assignment.columnOfRow : assignment.rowOfColumn;
  }

  private void place(int newRow, Budget budget) {
    int columns = rowOfColumn.length;
    long[] distance = new long[columns];
    int[] reachedFrom = new int[columns];
    boolean[] settled = new boolean[columns];
    Arrays.fill(distance, Long.MAX_VALUE);
    long length = 0;
    int nearest = FREE;
    for (int row = newRow; row != FREE; row = rowOfColumn[nearest]) {
      budget.spend(1 + columns / 8);
      nearest = FREE;
      for (int column = 0; column < columns; column++) {
        if (settled[column]) {
          continue;
        }
        long cost = costs[row * rowStride + column * columnStride];
        long through = length + cost - rowPrices[row] - columnPrices[column];
        if (through < distance[column]) {
          distance[column] = through;
          reachedFrom[column] = row;
        }
        // Among equals the first free column ends the search, and keeps the document's order.
        if (nearest == FREE
            || distance[column] < distance[nearest]
            || (distance[column] == distance[nearest]
                && rowOfColumn[column] == FREE
                && rowOfColumn[nearest] != FREE)) {
          nearest = column;
        }
      }
      length = distance[nearest];
      settled[nearest] = true;
    }
    rowPrices[newRow] += length;
    for (int column = 0; column < columns; column++) {
      if (settled[column] && column != nearest) {
        rowPrices[rowOfColumn[column]] += length - distance[column];
        columnPrices[column] -= length - distance[column];
      }
    }
    for (int column = nearest; column != FREE; ) {
      int row = reachedFrom[column];
      int released = columnOfRow[row];
      columnOfRow[row] = column;
      rowOfColumn[column] = row;
      column = released;
    }
  }
}
