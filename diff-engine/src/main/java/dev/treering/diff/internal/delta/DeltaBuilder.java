package dev.treering.diff.internal.delta;

import dev.treering.diff.internal.delta.Operation.Place;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.script.ByteAligner;
import dev.treering.diff.internal.script.Script;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.diff.internal.tree.XidMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Completes edits into a delta: operations with their values and places, and the byte script. */
final class DeltaBuilder {
  private final Matching matching;
  private final Tree old;
  private final Tree next;
  private final Fragments deleted;
  private final Fragments inserted;
  private final ValueDiff values;
  private final Map<Integer, int[]> oldChildren = new HashMap<>();
  private final Map<Integer, int[]> newChildren = new HashMap<>();

  /** Builds from a matching and its new tree with the XIDs that it is to have. */
  DeltaBuilder(Matching matching, Tree next) {
    this.matching = matching;
    this.old = matching.oldTree();
    this.next = next;
    deleted = new Fragments(old, node -> matching.newOf(node) != Tree.NONE);
    inserted = new Fragments(next, node -> matching.oldOf(node) != Tree.NONE);
    values = new ValueDiff(old, next);
  }

  CompletedDelta build(List<Edit> edits, Script<XidMap> xids) {
    List<Operation> operations = new ArrayList<>(edits.size());
    for (Edit edit : edits) {
      operations.add(complete(edit));
    }
    Version from = Version.of(old);
    Version to = Version.of(next);
    byte[] oldSpelling = from.spelling(old);
    byte[] newSpelling = to.spelling(next);
    ByteAligner bytes = new ByteAligner(oldSpelling, newSpelling);
    if (Arrays.equals(oldSpelling, old.text()) && Arrays.equals(newSpelling, next.text())) {
      new SpellingAligner(matching, values.cuts(), bytes).align();
    } else {
      bytes.align(0, oldSpelling.length, 0, newSpelling.length);
    }
    return new CompletedDelta(from, to, bytes.script(), xids, operations);
  }

  private Operation complete(Edit edit) {
    int before = edit.oldNode();
    int node = edit.newNode();
    boolean quiet = edit.quiet();
    if (edit.attribute() != null) {
      ValueChange change = values.ofAttribute(before, node, edit.attribute());
      return new Operation.Update(old.xid(before), edit.attribute(), change, quiet);
    }
    return switch (edit.type()) {
      case INSERT -> new Operation.Insert(next.xid(node), newPlace(node), inserted.at(node), quiet);
      case DELETE ->
          new Operation.Delete(old.xid(before), oldPlace(before), deleted.at(before), quiet);
      case MOVE -> new Operation.Move(old.xid(before), oldPlace(before), newPlace(node), quiet);
      case RENAME ->
          new Operation.Rename(old.xid(before), old.name(before), next.name(node), quiet);
      case UPDATE ->
          new Operation.Update(old.xid(before), null, values.ofLeaf(before, node), quiet);
    };
  }

  private Place oldPlace(int node) {
    return place(old, node, oldChildren);
  }

  private Place newPlace(int node) {
    return place(next, node, newChildren);
  }

  private static Place place(Tree tree, int node, Map<Integer, int[]> known) {
    int parent = tree.parent(node);
    int[] siblings = known.computeIfAbsent(parent, tree::children);
    return new Place(tree.xid(parent), Arrays.binarySearch(siblings, node) + 1);
  }
}
