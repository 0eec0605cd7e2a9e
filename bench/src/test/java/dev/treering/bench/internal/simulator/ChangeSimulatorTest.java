package dev.treering.bench.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.ReadOptions;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import org.junit.jupiter.api.Test;

class ChangeSimulatorTest {
  private static final byte[] CATALOGUE = Catalogue.ofSize(30_000, 1);

  @Test
  void knowsWhereEveryNodeCameFromAndLeavesKeysAlone() {
    ChangeSimulator simulator = new ChangeSimulator(Rates.uniform(0.3), Catalogue.KEYS);
    Tree old = read(CATALOGUE);
    for (int seed = 0; seed < 20; seed++) {
      Simulation simulation = simulator.change(old, seed);
      Tree next = read(simulation.next());
      assertThat(next.hash(0)).as("seed %d", seed).isNotEqualTo(old.hash(0));
      assertThat(simulation.origins()).as("seed %d", seed).hasSize(next.size());
      for (int node = 1; node < next.size(); node++) {
        int origin = simulation.origins()[node];
        if (origin != Tree.NONE) {
          assertThat(next.label(node)).as("seed %d", seed).isEqualTo(old.label(origin));
          if (isNamed(next, node, "sku") && isNamed(next, next.parent(node), "product")) {
            assertThat(next.stringValue(node)).isEqualTo(old.stringValue(origin));
            assertThat(simulation.origins()[next.parent(node)]).isEqualTo(old.parent(origin));
          }
        }
      }
      old = next;
    }
  }

  @Test
  void ratesOfZeroChangeNoByte() {
    ChangeSimulator simulator = new ChangeSimulator(Rates.uniform(0), Catalogue.KEYS);
    assertThat(simulator.change(CATALOGUE, 1).next()).isEqualTo(CATALOGUE);
  }

  private static boolean isNamed(Tree tree, int node, String name) {
    return tree.isElement(node) && tree.name(node).local().equals(name);
  }

  private static Tree read(byte[] document) {
    return TreeReader.read(document, ReadOptions.DEFAULT);
  }
}
