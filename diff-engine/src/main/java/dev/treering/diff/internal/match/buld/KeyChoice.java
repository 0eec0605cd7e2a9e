package dev.treering.diff.internal.match.buld;

import dev.treering.diff.internal.key.Field;
import dev.treering.diff.internal.key.KeyStrength;
import dev.treering.diff.internal.key.LongCounts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the field that identifies a group's records.
 *
 * <p>A candidate is in most records and has almost no value twice, among the changed records and a
 * sample of the unchanged. The candidate with the most telling name is the key, unless the data
 * contradicts it: ids that were all regenerated, or row numbers that shifted, lose to a field whose
 * pairs agree in their other fields too.
 */
final class KeyChoice {
  private static final int MAX_COLUMNS = 48;
  private static final double COVERAGE = 0.6;
  private static final double UNIQUENESS = 0.85;
  private static final double UNIQUENESS_IF_NAMED = 0.7;

  /** So many pairs that agree by chance are rare. */
  static final int CONVINCING = 3;

  private static final int MANY = 8;

  /** One field's values in every record considered. */
  static final class Column {
    final long[] olds;
    final long[] news;
    private final long[] kept;
    private final Field example;
    private int preference;
    private int pairs;
    private int agreeing;
    private double uniqueness;
    private int seen;
    private int codes;
    private boolean repeated;

    private Column(Field example, int olds, int news, int kept) {
      this.example = example;
      this.preference = example.preference();
      this.olds = new long[olds];
      this.news = new long[news];
      this.kept = new long[kept];
    }

    /**
     * Returns whether another value means another record, whatever else is alike. Its name may say
     * so, or its form: a code at the head of each of many records, most of which have not changed.
     */
    boolean identifies() {
      return (preference > 1 && example.strength().identifies())
          || (example.isDirect()
              && example.depth() + (example.attribute() == null ? 0 : 1) > 0
              && kept.length >= MANY
              && codes >= UNIQUENESS * seen);
    }
  }

  private final Map<Long, Column> columns = new LinkedHashMap<>();
  private final List<Column> candidates = new ArrayList<>();
  private final int oldCount;
  private final int newCount;
  private final int keptCount;

  KeyChoice(Pairing pairing, int[] olds, int[] news, Group group) {
    int[] sample = group.sample();
    oldCount = olds.length;
    newCount = news.length;
    keptCount = group.kept.size();
    for (int i = 0; i < olds.length + news.length + sample.length; i++) {
      int j = i - olds.length;
      int k = j - news.length;
      Side side = j >= 0 && k < 0 ? pairing.next : pairing.old;
      for (Field field : side.fields.of(j < 0 ? olds[i] : k < 0 ? news[j] : sample[k])) {
        Column column = column(field, sample.length);
        if (column != null) {
          (j < 0 ? column.olds : k < 0 ? column.news : column.kept)[j < 0 ? i : k < 0 ? j : k] =
              field.value();
        }
      }
    }
    for (Column column : columns.values()) {
      column.uniqueness =
          Math.min(uniqueness(column.olds, column.kept), uniqueness(column.news, column.kept));
      // Real keys have the odd duplicate, which a telling name makes up for.
      boolean telling = column.preference > 1 && column.example.strength().identifies();
      if (column.uniqueness >= (telling ? UNIQUENESS_IF_NAMED : UNIQUENESS)) {
        candidates.add(column);
      }
    }
    candidates.forEach(this::score);
  }

  /** Returns the key, if the records have one. */
  @Nullable Column key() {
    Column named = null;
    Column proven = null;
    for (Column column : candidates) {
      if (column.preference > 0 && (named == null || isBetterNamed(column, named))) {
        named = column;
      }
      if (isConvincing(column) && (proven == null || outdoes(column, proven))) {
        proven = column;
      }
    }
    return named == null || (proven != null && contradicts(proven, named)) ? proven : named;
  }

  /** Returns the record's other ids, where it has one that changes with each revision. */
  List<Column> otherIds(Column key) {
    List<Column> others = new ArrayList<>(0);
    for (Column column : candidates) {
      if (column != key
          && key.example.strength() == KeyStrength.ID
          && column.example.strength().isId()
          && column.example.isDirect()
          && (column.example.attribute() == null) == (key.example.attribute() == null)
          && keptCount + oldCount > CONVINCING) {
        others.add(column);
      }
    }
    return others;
  }

  private static boolean isBetterNamed(Column column, Column other) {
    // Two fields that both identify by name differ first in how well they do it.
    boolean peers = column.preference / 2 == other.preference / 2;
    if (peers && column.uniqueness != other.uniqueness) {
      return column.uniqueness > other.uniqueness;
    }
    return (peers && column.agreeing != other.agreeing)
        ? column.agreeing > other.agreeing
        : column.preference > other.preference;
  }

  private static boolean outdoes(Column column, Column other) {
    return column.agreeing != other.agreeing
        ? column.agreeing > other.agreeing
        : column.pairs != other.pairs
            ? column.pairs > other.pairs
            : column.preference > other.preference;
  }

  private boolean isConvincing(Column column) {
    return column.pairs >= CONVINCING && 2 * column.pairs >= Math.min(oldCount, newCount);
  }

  private boolean contradicts(Column proven, Column named) {
    boolean regenerated = 2 * (named.pairs + keptCount) < proven.pairs;
    boolean shifted = named.pairs >= CONVINCING && 4 * named.agreeing < proven.agreeing;
    // A name outweighs one equal field, but not the agreement of several.
    return (regenerated && (!named.identifies() || 2 * proven.agreeing >= proven.pairs)) || shifted;
  }

  private @Nullable Column column(Field field, int sampled) {
    Column column = columns.get(field.id());
    if (column == null && columns.size() < MAX_COLUMNS) {
      column = new Column(field, oldCount, newCount, sampled);
      columns.put(field.id(), column);
    }
    if (column != null) {
      column.seen++;
      column.codes += field.codeLike() ? 1 : 0;
      // One record in which another field comes first does not make this one less of a lead.
      column.preference =
          field.repeated() || column.repeated ? 0 : Math.max(column.preference, field.preference());
      column.repeated |= field.repeated();
    }
    return column;
  }

  /** Returns the share of distinct values, or 0 for a field that too few records have. */
  private static double uniqueness(long[] changed, long[] kept) {
    LongCounts distinct = new LongCounts(changed.length + kept.length);
    int present = 0;
    for (int i = 0; i < changed.length + kept.length; i++) {
      long value = i < changed.length ? changed[i] : kept[i - changed.length];
      if (value != Records.NO_KEY) {
        distinct.add(value);
        present++;
      }
    }
    return present < COVERAGE * (changed.length + kept.length)
        ? 0
        : (double) distinct.size() / present;
  }

  /** Counts the pairs that a field makes, and those of them that another candidate confirms. */
  private void score(Column column) {
    if (Math.min(oldCount, newCount) < CONVINCING) {
      return;
    }
    LongCounts places = new LongCounts(oldCount);
    for (int i = 0; i < oldCount; i++) {
      places.put(column.olds[i], i + 1);
    }
    for (int j = 0; j < newCount; j++) {
      int i = column.news[j] == Records.NO_KEY ? -1 : places.get(column.news[j]) - 1;
      if (i >= 0) {
        column.pairs++;
        column.agreeing += isConfirmed(column, i, j) ? 1 : 0;
      }
    }
  }

  private boolean isConfirmed(Column column, int i, int j) {
    for (Column other : candidates) {
      // A copy of the field, such as a link that repeats the guid, confirms nothing.
      if (other.olds[i] != column.olds[i]
          && other.olds[i] != Records.NO_KEY
          && other.olds[i] == other.news[j]) {
        return true;
      }
    }
    return false;
  }
}
