package dev.treering.query.internal.xdm;

import dev.treering.diff.internal.tree.Attribute;
import java.util.List;
import java.util.function.Function;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeTest;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.type.UType;
import org.jspecify.annotations.Nullable;

/** The walks behind XPath's axes. */
final class Axes {
  private Axes() {}

  /** Only a test that can match text has to be shown the layout whitespace. */
  static boolean wantsText(NodeTest test) {
    return test.getUType().overlaps(UType.TEXT);
  }

  /** The node after this one in document order, as long as it is inside {@code top}. */
  static @Nullable TreeNode following(TreeNode node, TreeNode top) {
    TreeNode next = node.firstChild();
    for (TreeNode at = node;
        next == null && at != null && at.order() != top.order();
        at = at.getParent()) {
      next = at.nextSibling();
    }
    return next;
  }

  /** The nodes that pass the test, from the first and on by the step. */
  static AxisIterator chain(
      @Nullable TreeNode first, Function<TreeNode, @Nullable TreeNode> step, NodeTest test) {
    return new AxisIterator() {
      private @Nullable TreeNode next = first;

      @Override
      public @Nullable NodeInfo next() {
        while (next != null) {
          TreeNode node = next;
          node.document.spend(1);
          next = step.apply(node);
          if (test.test(node)) {
            return node;
          }
        }
        return null;
      }
    };
  }

  /** The tree's own nodes in a range of indexes: all of them, or only the outermost. */
  static AxisIterator range(TreeDocument document, int from, int to, boolean deep, NodeTest test) {
    return new AxisIterator() {
      private int next = from;

      @Override
      public @Nullable NodeInfo next() {
        while (next < to) {
          document.spend(1);
          TreeNode node = document.node(next);
          next += deep ? 1 : document.tree().subtreeSize(next);
          if (test.test(node)) {
            return node;
          }
        }
        return null;
      }
    };
  }

  static AxisIterator attributes(TreeDocument document, int element, NodeTest test) {
    List<Attribute> attributes = document.tree().attributes(element);
    document.spend(attributes.size());
    return new AxisIterator() {
      private int next;

      @Override
      public @Nullable NodeInfo next() {
        while (next < attributes.size()) {
          TreeNode node = new AttributeNode(document, element, next, attributes.get(next));
          next++;
          if (test.test(node)) {
            return node;
          }
        }
        return null;
      }
    };
  }
}
