package dev.treering.diff.internal.match;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Every element's attributes as hashes, for matchers that compare an element many times. */
public final class AttributeSets {
  private static final long[] NONE = {};

  /** Per node: a name's hash, then its value's, ascending by name. */
  private final long[][] sets;

  /** Reads all the attributes of a tree. */
  public AttributeSets(Tree tree) {
    sets = new long[tree.size()][];
    for (int node = 0; node < sets.length; node++) {
      List<long[]> pairs = new ArrayList<>();
      for (Attribute attribute : tree.attributes(node)) {
        pairs.add(
            new long[] {Checksum.of(attribute.name().expanded()), Checksum.of(attribute.value())});
      }
      pairs.sort(Comparator.comparingLong(pair -> pair[0]));
      sets[node] = pairs.isEmpty() ? NONE : new long[2 * pairs.size()];
      for (int i = 0; i < pairs.size(); i++) {
        System.arraycopy(pairs.get(i), 0, sets[node], 2 * i, 2);
      }
    }
  }

  /** Returns how many attributes a node has. */
  public int count(int node) {
    return sets[node].length / 2;
  }

  /** Returns a hash of one attribute's name and value. */
  public long hash(int node, int index) {
    return Checksum.mix(sets[node][2 * index], sets[node][2 * index + 1]);
  }

  /** Counts the inserts, deletes and updates that turn a node's attributes into another's. */
  public int distance(int node, AttributeSets other, int otherNode) {
    long[] these = sets[node];
    long[] those = other.sets[otherNode];
    int edits = 0;
    int i = 0;
    int j = 0;
    while (i < these.length && j < those.length) {
      int order = Long.compare(these[i], those[j]);
      edits += order != 0 || these[i + 1] != those[j + 1] ? 1 : 0;
      i += order <= 0 ? 2 : 0;
      j += order >= 0 ? 2 : 0;
    }
    return edits + (these.length - i + those.length - j) / 2;
  }
}
