package dev.treering.diff.internal.match.structure;

import dev.treering.diff.TreeringException;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the classes of vertices that may correspond, alike in both versions. An element's class
 * is its name and key, and that of any other vertex is its value.
 */
final class Similarity {
  private final Map<String, String> groupOfName = new HashMap<>();
  private final Map<Long, Integer> numbers = new HashMap<>();

  /** Takes groups of local names that count as one, such as {@code em,i}. */
  Similarity(List<String> alike) {
    for (String group : alike) {
      String[] names = group.split("\\s*,\\s*", -1);
      if (names.length < 2) {
        throw new TreeringException("alike takes names with commas, as em,i, not '" + group + "'");
      }
      for (String name : names) {
        String earlier = groupOfName.put(name, group);
        if (earlier != null) {
          groupOfName.replaceAll((member, itsGroup) -> itsGroup.equals(earlier) ? group : itsGroup);
        }
      }
    }
  }

  int classOf(Tree tree, int node, long key) {
    if (node != 0 && !tree.isElement(node)) {
      return number(tree.hash(node));
    }
    String group = node == 0 ? null : groupOfName.get(tree.name(node).local());
    return number(Checksum.mix(group == null ? tree.label(node) : Checksum.of(group), key));
  }

  int classOf(Attribute attribute) {
    return number(
        Checksum.mix(Checksum.of(attribute.name().expanded()), Checksum.of(attribute.value())));
  }

  int classCount() {
    return numbers.size();
  }

  private int number(long hash) {
    numbers.putIfAbsent(hash, numbers.size());
    return numbers.getOrDefault(hash, 0);
  }
}
