package dev.treering.diff.internal.merge;

import dev.treering.diff.Merge.Side;
import dev.treering.diff.internal.merge.Piece.Slot;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All the items of a merge, base items first and in document order, and the slots they are given.
 */
final class Items {
  private final Sides<Lineage> lineages;
  private final List<Item> all = new ArrayList<>();
  private final int[] numberOfBaseNode;
  private final MovedPhrases movedPhrases;

  /** The elements that are the same in every version. What is inside them needs no items. */
  private final BitSet untouched = new BitSet();

  private Items(Sides<Lineage> lineages) {
    this.lineages = lineages;
    movedPhrases = new MovedPhrases(lineages);
    Tree base = lineages.base().tree;
    numberOfBaseNode = new int[base.size()];
    addBase(0);
    int root = base.root();
    int node = root;
    while (node < root + base.subtreeSize(root)) {
      boolean whole = base.kind(node) != NodeKind.TEXT && addBase(node);
      node += whole ? base.subtreeSize(node) : 1;
    }
  }

  /** Returns the items with their content merged. The first is the document. */
  static List<Item> merge(Sides<Lineage> lineages) {
    Items items = new Items(lineages);
    // Merging an item's content appends the items that were inserted into it.
    for (int i = 0; i < items.all.size(); i++) {
      Item item = items.all.get(i);
      item.content =
          items.untouched.get(i)
              ? List.of(new Piece.Literal(item.any().content()))
              : items.contentOf(item);
    }
    return items.all;
  }

  private List<Piece> contentOf(Item item) {
    Sides<Occurrence> versions = item.versions();
    if (item.kind() == NodeKind.DOCUMENT) {
      return new ChildMerge(this, item).pieces();
    } else if (item.kind() != NodeKind.ELEMENT) {
      return FlowMerge.ofWhole(versions.map(Occurrence::spelling));
    }
    Sides<Boolean> childless = versions.map(version -> version.children().isEmpty());
    if (childless.base() && childless.ours() && childless.theirs()) {
      Sides<String> contents = versions.map(Occurrence::content);
      return contents.clash() || !contestedText(item).isEmpty()
          ? FlowMerge.ofContent(this, item)
          : List.of(new Piece.Literal(contents.merged()));
    }
    Sides<Boolean> wordless = versions.map(version -> version.ownText().trim().isEmpty());
    return wordless.base() && wordless.ours() && wordless.theirs()
        ? new ChildMerge(this, item).pieces()
        : FlowMerge.ofContent(this, item);
  }

  /** Returns the words that one side moved into an item and the other deleted or edited. */
  String contestedText(Item item) {
    return item.contestedText() + movedPhrases.broughtInto(item.occurrences);
  }

  /** Returns the slot of a base child, which the given sides have left where it was. */
  Slot stay(Item container, Occurrence baseChild, String lead, List<Side> sides) {
    Item item = all.get(numberOfBaseNode[baseChild.node()]);
    Slot slot = new Slot(item, container, lead, null);
    item.home = slot;
    sides.forEach(side -> item.place(side, slot));
    return slot;
  }

  /** Returns a slot for a child that one side inserted or moved here. */
  Slot arrive(Item container, Side side, Occurrence child, String lead, @Nullable Side only) {
    Occurrence absent = new Occurrence(lineages.of(Sides.other(side)), Tree.NONE);
    Item item = side == Side.OURS ? itemOf(child, child, absent) : itemOf(child, absent, child);
    Slot slot = new Slot(item, container, lead, only);
    item.place(side, slot);
    return slot;
  }

  /** Returns the one slot for a child that both sides inserted or moved here. */
  Slot arriveTogether(Item container, Occurrence ours, Occurrence theirs, String lead) {
    Item item = itemOf(ours, ours, theirs);
    Slot slot = new Slot(item, container, lead, null);
    item.place(Side.OURS, slot);
    item.place(Side.THEIRS, slot);
    return slot;
  }

  private Item itemOf(Occurrence child, Occurrence ours, Occurrence theirs) {
    if (!child.isInserted()) {
      return all.get(numberOfBaseNode[child.lineage().toBase(child.node())]);
    }
    Item item =
        new Item(all.size(), new Sides<>(new Occurrence(lineages.base(), Tree.NONE), ours, theirs));
    all.add(item);
    return item;
  }

  /** Adds a base node, and tells whether it is untouched. */
  private boolean addBase(int node) {
    numberOfBaseNode[node] = all.size();
    Sides<Occurrence> versions =
        lineages.map(lineage -> new Occurrence(lineage, lineage.fromBase(node)));
    boolean same =
        versions.base().tree().isElement(node)
            && versions.ours().isCopyOf(versions.base())
            && versions.theirs().isCopyOf(versions.base());
    untouched.set(all.size(), same);
    all.add(new Item(all.size(), versions));
    return same;
  }
}
