package dev.treering.diff.internal.delta;

import dev.treering.diff.DeltaException;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Dtd;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Scope;
import dev.treering.diff.internal.tree.StartTag;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.diff.internal.tree.XidMap;
import dev.treering.diff.internal.tree.XmlChars;
import dev.treering.diff.internal.tree.XmlText;
import dev.treering.diff.internal.tree.XmlWriter;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** Cuts the unmatched subtrees of one tree out as {@link Fragment}s. */
final class Fragments {
  private final Tree tree;
  private final IntPredicate matched;

  /** Whether any piece of the source means the same outside its document. */
  private final boolean plain;

  Fragments(Tree tree, IntPredicate matched) {
    this.tree = tree;
    this.matched = matched;
    this.plain = !tree.reading().repaired() && tree.index().dtd().equals(Dtd.NONE);
  }

  Fragment at(int top) {
    if (!tree.isDirect() || hasHoles(top) || isSpaceKeptByContext(top)) {
      return writeOut(top);
    }
    int from = tree.start(top);
    int gap = SpellingAligner.gapStart(tree, top);
    if (tree.kind(top) != NodeKind.TEXT && XmlChars.skipSpace(tree.text(), gap) == from) {
      from = gap;
    }
    int last = tree.postfix(top) + 1;
    XidMap xids =
        new XidMap.Builder().add(tree.xidMap(), last - tree.subtreeSize(top), last).build();
    String text = Replacement.text(tree.text(), from, tree.end(top));
    Fragment fragment = new Fragment(xids, text, inherited(top), false, from);
    return plain || readsAlike(fragment, top) ? fragment : writeOut(top);
  }

  private boolean hasHoles(int top) {
    for (int node = top + 1; node < top + tree.subtreeSize(top); node++) {
      if (matched.test(node)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSpaceKeptByContext(int top) {
    return tree.kind(top) == NodeKind.TEXT
        ? XmlChars.isSpace(tree.value(top))
        : tree.parent(top) > 0 && tree.symbol(tree.parent(top)).keepsSpace();
  }

  private boolean readsAlike(Fragment fragment, int top) {
    try {
      return fragment.tree().hash(Fragment.TOP) == tree.hash(top);
    } catch (DeltaException needsItsDocument) {
      return false;
    }
  }

  /** Declares those of the parent's bindings that a name in the subtree uses. */
  private String inherited(int top) {
    int parent = tree.parent(top);
    if (parent == 0 || !tree.isElement(top) || tree.symbol(parent).scope() == Scope.OUTSIDE) {
      return "";
    }
    Scope scope = tree.symbol(parent).scope();
    Map<String, String> used = new TreeMap<>();
    for (int node = top; node < top + tree.subtreeSize(top); node++) {
      if (tree.isElement(node)) {
        use(tree.name(node), scope, used);
        for (Attribute attribute : tree.attributes(node)) {
          use(attribute.name(), scope, used);
        }
      }
    }
    StartTag tag = tree.index().startTag(top);
    for (int i = 0; i < tag.count(); i++) {
      if (tag.isDeclaration(i)) {
        used.remove(tag.attributeName(i).replaceFirst("xmlns:?", ""));
      }
    }
    StringBuilder declarations = new StringBuilder();
    used.forEach((prefix, uri) -> declarations.append(XmlText.declaration(prefix, uri)));
    return declarations.toString();
  }

  private static void use(Name name, Scope scope, Map<String, String> used) {
    if (!name.uri().isEmpty()
        && !name.prefix().equals("xml")
        && !used.containsKey(name.prefix())
        && name.uri().equals(scope.resolve(name.prefix()))) {
      used.put(name.prefix(), name.uri());
    }
  }

  private Fragment writeOut(int top) {
    XmlWriter out = new XmlWriter();
    XidMap.Builder xids = new XidMap.Builder();
    IntList open = new IntList();
    for (int node = top; node < top + tree.subtreeSize(top) || !open.isEmpty(); ) {
      if (!open.isEmpty() && !tree.contains(open.last(), node)) {
        out.end();
        xids.add(tree.xid(open.pop()), 1);
      } else if (matched.test(node)) {
        out.instruction(Fragment.HOLE, "");
        xids.add(0, 1);
        node += tree.subtreeSize(node);
      } else if (tree.isElement(node)) {
        out.start(tree.name(node), tree.attributes(node));
        open.add(node++);
      } else {
        out.leaf(tree, node);
        xids.add(tree.xid(node++), 1);
      }
    }
    return new Fragment(xids.build(), out.toString(), "", true, -1);
  }
}
