package dev.treering.diff.internal.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.diff.BadDocumentException;
import dev.treering.diff.Conflict;
import dev.treering.diff.Merge;
import dev.treering.diff.Merge.Side;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.delta.Paths;
import dev.treering.diff.internal.key.DeclaredKeys;
import dev.treering.diff.internal.tree.Tree;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Merges three XML documents, and checks that what it wrote is XML too. */
final class TreeMerge {
  private final List<Item> items;
  private final Placement forOurs;
  private final Placement forTheirs;
  private final List<Piece> prolog;
  private final List<Piece> epilog;
  private final IntFunction<String> basePaths;
  private final boolean repaired;

  TreeMerge(Sides<Tree> trees, Rule rule, ReadOptions options) {
    Sides<Version> versions = Version.of(trees, options);
    Tree base = versions.base().tree();
    items =
        Items.merge(
            new Sides<>(
                Lineage.ofBase(base, rule),
                Lineage.of(base, versions.ours().tree(), rule),
                Lineage.of(base, versions.theirs().tree(), rule)));
    forOurs = new Placement(items, Side.OURS);
    forTheirs = new Placement(items, Side.THEIRS);
    prolog = FlowMerge.ofWhole(versions.map(Version::prolog));
    epilog = FlowMerge.ofWhole(versions.map(Version::epilog));
    basePaths = new Paths(base, new DeclaredKeys(rule.keys()))::of;
    repaired = trees.ours().reading().repaired() || trees.theirs().reading().repaired();
  }

  /**
   * Returns the merge, or null if it is not well-formed: for instance, when one side uses an entity
   * that the other removed, or the sides leave two root elements.
   */
  @Nullable Merge result(Encoding encoding) {
    MergeWriter writer = writer();
    String marked = writer.write(prolog, items.get(0), epilog, null);
    List<Conflict> conflicts = writer.conflicts();
    if (!writer.markedAll() || !isWellFormed(encoding, marked)) {
      return null;
    } else if (conflicts.isEmpty()) {
      return Result.clean(encoding.save(marked));
    }
    Sides<String> texts = new Sides<>(marked, settled(Side.OURS), settled(Side.THEIRS));
    return isWellFormed(encoding, texts.ours()) && isWellFormed(encoding, texts.theirs())
        ? new Result(conflicts, texts.map(encoding::save))
        : null;
  }

  private String settled(Side side) {
    return writer().write(prolog, items.get(0), epilog, side);
  }

  private MergeWriter writer() {
    return new MergeWriter(forOurs, forTheirs, basePaths);
  }

  private boolean isWellFormed(Encoding encoding, String body) {
    try {
      ReadOptions options = ReadOptions.DEFAULT.withMaxDepth(Integer.MAX_VALUE);
      Tree tree = Version.parse(encoding.head() + body, options.withStrict(!repaired));
      // A lenient reader would take a second root for junk after the first.
      int afterRoot = tree.sourceEnd(tree.root());
      int tail = tree.source().length - afterRoot;
      return tail <= Math.max(epilogBytes(Side.OURS), epilogBytes(Side.THEIRS));
    } catch (BadDocumentException e) {
      return false;
    }
  }

  private int epilogBytes(Side side) {
    return Piece.text(epilog, side).getBytes(UTF_8).length;
  }
}
