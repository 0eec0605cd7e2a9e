package dev.treering.bench.internal.simulator;

import dev.treering.bench.internal.simulator.Draft.Child;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The change simulator of the XyDiff paper (Cobéna, Abiteboul and Marian, section 6.1). It deletes
 * subtrees, replaces texts, and then gives random elements a child: either a deleted subtree, which
 * makes a move, or original data under a tag borrowed from a relative.
 *
 * <p>Unlike the paper's, it leaves record keys alone, gives a new record a new key, and never
 * removes a tenth of a large document at one stroke.
 */
public final class ChangeSimulator {
  private static final int TRIES_FOR_A_PLACE = 8;
  private static final int ALWAYS_REMOVABLE = 30;

  private final Rates rates;
  private final RecordKeys keys;

  /** Makes a simulator for documents whose records have the given keys. */
  public ChangeSimulator(Rates rates, List<String> keys) {
    this.rates = rates;
    this.keys = new RecordKeys(keys);
  }

  /** Changes an XML document. */
  public Simulation change(byte[] document, long seed) {
    return change(TreeReader.read(document, ReadOptions.DEFAULT), seed);
  }

  /** Changes an XML document that is already read. */
  public Simulation change(Tree tree, long seed) {
    Round round = new Round(tree, new SplittableRandom(seed));
    round.delete();
    round.update();
    round.insertAndMove();
    return round.draft.write();
  }

  private final class Round {
    private final Tree tree;
    private final SplittableRandom random;
    private final Draft draft;
    private final BitSet keyNodes;
    private final BitSet removed = new BitSet();
    private final List<Integer> moving = new ArrayList<>();

    Round(Tree tree, SplittableRandom random) {
      this.tree = tree;
      this.random = random;
      this.draft = new Draft(tree);
      this.keyNodes = keys.nodesIn(tree);
    }

    void delete() {
      for (int node = 1; node < tree.size(); node = removed.nextClearBit(node + 1)) {
        double draw = random.nextDouble();
        if (draw < rates.delete() + rates.move() && isRemovable(node)) {
          draft.edit(tree.parent(node)).remove(Child.of(node));
          removed.set(node, node + tree.subtreeSize(node));
          if (draw < rates.move()) {
            moving.add(node);
          }
        }
      }
    }

    /** Nothing leaves mixed content, where the texts on either side would run together. */
    private boolean isRemovable(int node) {
      int parent = tree.parent(node);
      if (parent == 0
          || keyNodes.get(node)
          || tree.subtreeSize(node) > Math.max(ALWAYS_REMOVABLE, tree.size() / 10)) {
        return false;
      }
      List<Child> siblings = draft.childrenOf(parent);
      return siblings.size() == 1 || siblings.stream().noneMatch(draft::isText);
    }

    void update() {
      double probability = rates.update() * tree.size() / (tree.size() - removed.cardinality());
      for (int node : remaining(NodeKind.TEXT)) {
        if (random.nextDouble() < probability && !tree.value(node).isBlank()) {
          draft.setText(node, originalText());
        }
      }
    }

    void insertAndMove() {
      int[] elements = remaining(NodeKind.ELEMENT);
      for (int node : moving) {
        boolean placed = false;
        for (int i = 0; i < TRIES_FOR_A_PLACE && !placed; i++) {
          int parent = elements[random.nextInt(elements.length)];
          placed = canMove(node, parent);
          if (placed) {
            add(parent, Child.of(node));
          }
        }
      }
      for (int node = 1; node < tree.size(); node++) {
        if (random.nextDouble() < rates.insert()) {
          int parent = elements[random.nextInt(elements.length)];
          boolean empty = draft.childrenOf(parent).isEmpty();
          add(parent, empty ? Child.original(originalText(), 1) : originalElement(parent));
        }
      }
    }

    private boolean canMove(int node, int parent) {
      return switch (tree.kind(node)) {
        case TEXT -> draft.childrenOf(parent).isEmpty() && !tree.value(node).isBlank();
        case ELEMENT ->
            !keys.leadsToKey(tree, parent, node)
                && tree.namespaces(parent).equals(tree.namespaces(tree.parent(node)));
        default -> true;
      };
    }

    private void add(int parent, Child child) {
      List<Child> children = draft.edit(parent);
      children.add(random.nextInt(children.size() + 1), child);
    }

    private Child originalElement(int parent) {
      Name name = tree.name(relativeToImitate(parent));
      List<String> steps = keys.stepsOf(name.local());
      String attribute = "";
      String content = steps.isEmpty() ? originalText() : newKey();
      int nodes = 2;
      for (int i = steps.size() - 1; i >= 0; i--) {
        if (steps.get(i).startsWith("@")) {
          attribute = " " + steps.get(i).substring(1) + "=\"" + content + "\"";
          content = originalText();
        } else {
          content = element(steps.get(i), attribute, content);
          attribute = "";
          nodes++;
        }
      }
      return Child.original(element(name.qualified(), attribute, content), nodes);
    }

    /** Picks a sibling of the child to come, else a cousin, else its parent. */
    private int relativeToImitate(int parent) {
      int uncle = tree.nextSibling(parent);
      for (int family : new int[] {parent, uncle == Tree.NONE ? parent : uncle}) {
        int[] relatives = tree.children(family);
        int pick = relatives.length == 0 ? 0 : relatives[random.nextInt(relatives.length)];
        if (tree.kind(pick) == NodeKind.ELEMENT
            && !keys.leadsToKey(tree, parent, pick)
            && tree.namespaces(pick).equals(tree.namespaces(parent))) {
          return pick;
        }
      }
      return parent;
    }

    private int[] remaining(NodeKind kind) {
      BitSet free = new BitSet();
      free.set(1, tree.size());
      free.andNot(removed);
      free.andNot(keyNodes);
      return free.stream().filter(node -> tree.kind(node) == kind).toArray();
    }

    private String originalText() {
      return Vocabulary.words(random, random.nextInt(1, 6)) + " " + random.nextInt(1_000_000);
    }

    private String newKey() {
      return "N" + Long.toString(random.nextLong(1L << 45), Character.MAX_RADIX);
    }
  }

  private static String element(String name, String attribute, String content) {
    return "<" + name + attribute + ">" + content + "</" + name + ">";
  }
}
