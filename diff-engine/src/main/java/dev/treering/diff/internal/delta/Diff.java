package dev.treering.diff.internal.delta;

import dev.treering.diff.Change;
import dev.treering.diff.ChangeType;
import dev.treering.diff.Comparison;
import dev.treering.diff.Format;
import dev.treering.diff.Rule;
import dev.treering.diff.TreeringException;
import dev.treering.diff.internal.format.FormatOptions;
import dev.treering.diff.internal.format.Formats;
import dev.treering.diff.internal.key.DeclaredKeys;
import dev.treering.diff.internal.match.Matchers;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.script.Material;
import dev.treering.diff.internal.script.Patch;
import dev.treering.diff.internal.script.Runs;
import dev.treering.diff.internal.script.Script;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.diff.internal.tree.TreeXml;
import dev.treering.diff.internal.tree.XidMap;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two versions, how their nodes match, and the edits between them. For one thread at a time. */
public final class Diff implements Comparison {
  private final Matching matching;
  private final Tree old;
  private final Tree next;
  private final Runs xidRuns;
  private final int nextXid;
  private final Quietness quietness;
  private final List<Edit> edits;
  private final List<Edit> listed;
  private final Paths oldPaths;
  private final Paths newPaths;
  private final AttributeValues oldAttributes;
  private final AttributeValues newAttributes;
  private @Nullable CompletedDelta delta;

  private Diff(Matching matching, Rule rule, Tree next, Runs xidRuns, int nextXid) {
    this.matching = matching;
    this.old = matching.oldTree();
    this.next = next;
    this.xidRuns = xidRuns;
    this.nextXid = nextXid;
    quietness = new Quietness(matching, rule);
    edits = Collections.unmodifiableList(EditFinder.find(matching, quietness));
    List<Edit> loud = new ArrayList<>(edits.size());
    for (Edit edit : edits) {
      if (!edit.quiet()) {
        loud.add(edit);
      }
    }
    listed = Collections.unmodifiableList(loud);
    DeclaredKeys keys = new DeclaredKeys(rule.keys());
    oldPaths = new Paths(old, keys);
    newPaths = new Paths(next, keys);
    oldAttributes = new AttributeValues(old);
    newAttributes = new AttributeValues(next);
  }

  /** Matches two versions; new nodes are numbered from above the old version's highest XID. */
  public static Diff of(Tree old, Tree next, Rule rule) {
    return of(old, next, rule, old.maxXid() + 1);
  }

  /** Matches two versions; new nodes are numbered from {@code nextXid}. */
  public static Diff of(Tree old, Tree next, Rule rule, int nextXid) {
    return of(Matchers.of(rule.algorithm()).match(old, next, rule), rule, nextXid);
  }

  /** Takes a matching; matched nodes keep their XIDs, and the rest count up in postfix order. */
  public static Diff of(Matching matching, Rule rule, int nextXid) {
    Runs runs = matchedInPostfixOrder(matching);
    int born = runs.literalLength();
    if (born >= Integer.MAX_VALUE - nextXid) {
      throw new TreeringException("this document has used up its 2,147,483,647 node ids");
    }
    XidMap fresh = new XidMap.Builder().add(nextXid, born).build();
    XidMap xids = new Patch<>(Material.XIDS, runs, fresh).apply(matching.oldTree().xidMap());
    return new Diff(matching, rule, matching.newTree().withXids(xids), runs, nextXid + born);
  }

  /** Compares two versions of one document that already carry their XIDs. */
  public static Diff byXid(Tree old, Tree next, Rule rule) {
    Matching matching = Matching.byXid(old, next);
    int nextXid = Math.max(old.maxXid(), next.maxXid()) + 1;
    return new Diff(matching, rule, next, matchedInPostfixOrder(matching), nextXid);
  }

  private static Runs matchedInPostfixOrder(Matching matching) {
    Tree old = matching.oldTree();
    Tree next = matching.newTree();
    Runs.Builder runs = new Runs.Builder();
    IntList open = new IntList();
    for (int node = 1; node < next.size() || !open.isEmpty(); ) {
      if (!open.isEmpty() && !next.contains(open.last(), node)) {
        int closed = open.pop();
        if (matching.oldOf(closed) != Tree.NONE) {
          runs.add(old.postfix(matching.oldOf(closed)), next.postfix(closed), 1);
        }
      } else if (matching.isIntact(node)) {
        int size = next.subtreeSize(node);
        runs.add(old.postfix(matching.oldOf(node)) - size + 1, next.postfix(node) - size + 1, size);
        node += size;
      } else {
        open.add(node++);
      }
    }
    return runs.finish(old.size() - 1, next.size() - 1);
  }

  public Tree oldTree() {
    return old;
  }

  /** Returns the new version, with the XIDs that the matching gives it. */
  public Tree newTree() {
    return next;
  }

  /** Returns the lowest XID that is still unused. */
  public int nextXid() {
    return nextXid;
  }

  /** Returns the matching. Take the new version's XIDs from {@link #newTree}, not from it. */
  public Matching matching() {
    return matching;
  }

  /** Returns every edit, quiet ones too, in document order. */
  public List<Edit> edits() {
    return edits;
  }

  /** Returns the edits that are not quiet. */
  public List<Edit> listed() {
    return listed;
  }

  /** Returns the paths of the old version's nodes. */
  public Paths oldPaths() {
    return oldPaths;
  }

  /** Returns the paths of the new version's nodes. */
  public Paths newPaths() {
    return newPaths;
  }

  /** Returns whether the rule ignores a node, or an element above it. */
  public boolean isIgnored(Tree tree, int node) {
    return quietness.isIgnored(tree, node);
  }

  /** Returns whether the rule ignores an attribute that an element has. */
  public boolean isIgnored(Tree tree, int element, Name attribute) {
    return quietness.isIgnored(tree, element, attribute);
  }

  /** Tells an edit in words: its path and its values. */
  public Change change(Edit edit) {
    int before = edit.oldNode();
    int node = edit.newNode();
    ChangeType type = edit.type();
    int xid = before == Tree.NONE ? next.xid(node) : old.xid(before);
    Name attribute = edit.attribute();
    if (attribute != null) {
      String path =
          type == ChangeType.DELETE ? oldPaths.of(before, attribute) : newPaths.of(node, attribute);
      return new Change(
          type,
          xid,
          path,
          oldAttributes.value(before, attribute),
          newAttributes.value(node, attribute),
          null);
    }
    return switch (type) {
      case INSERT ->
          new Change(type, xid, newPaths.of(node), null, TreeXml.display(next, node), null);
      case DELETE ->
          new Change(type, xid, oldPaths.of(before), TreeXml.display(old, before), null, null);
      case MOVE -> new Change(type, xid, newPaths.of(node), null, null, oldPaths.of(before));
      case UPDATE -> {
        int shown = next.holdsOnlyText(next.parent(node)) ? next.parent(node) : node;
        yield new Change(type, xid, newPaths.of(shown), old.value(before), next.value(node), null);
      }
      case RENAME -> {
        Name was = old.name(before);
        Name is = next.name(node);
        yield was.uri().equals(is.uri())
            ? new Change(type, xid, newPaths.of(node), was.qualified(), is.qualified(), null)
            : new Change(type, xid, newPaths.of(node), was.expanded(), is.expanded(), null);
      }
    };
  }

  @Override
  public List<Change> changes() {
    List<Change> changes = new ArrayList<>(listed.size());
    for (Edit edit : listed) {
      changes.add(change(edit));
    }
    return Collections.unmodifiableList(changes);
  }

  @Override
  public CompletedDelta delta() {
    if (delta == null) {
      Script<XidMap> xids = Script.between(Material.XIDS, xidRuns, old.xidMap(), next.xidMap());
      delta = new DeltaBuilder(matching, next).build(edits, xids);
    }
    return delta;
  }

  @Override
  public void write(Format format, OutputStream out) {
    Formats.write(this, format, FormatOptions.DEFAULT, out);
  }

  @Override
  public List<String> warnings() {
    return matching.warnings();
  }
}
