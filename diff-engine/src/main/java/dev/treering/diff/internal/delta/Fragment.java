package dev.treering.diff.internal.delta;

import dev.treering.diff.BadDocumentException;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.ByteSource;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.diff.internal.tree.XidMap;

/**
 * An inserted or deleted subtree. Where it can be, its text is the document's own, with the layout
 * before it; otherwise it is written out from the nodes.
 *
 * <p>A descendant that moved in or out is not part of it. A <i>hole</i>, {@code <?moved?>} with XID
 * 0, keeps its place.
 *
 * @param xids the XIDs of its nodes, in postfix order
 * @param text XML content with one node at the top
 * @param inherited the namespace declarations that the top element needs from above it
 * @param written whether the text was written out, in which case all its whitespace is content
 * @param at where the text may stand in its version, or -1; a hint for the forms
 */
public record Fragment(XidMap xids, String text, String inherited, boolean written, int at) {
  /** The target of the instruction that marks a hole. */
  public static final String HOLE = "moved";

  /** The node of {@link #tree} that is the fragment's top. */
  public static final int TOP = 2;

  /** Returns the fragment as XML content that needs no context. */
  public String xml() {
    if (inherited.isEmpty()) {
      return text;
    }
    int nameEnd = nameEnd(text);
    return text.substring(0, nameEnd) + inherited + text.substring(nameEnd);
  }

  /** Returns where the top element's name ends in a fragment's XML: its declarations follow. */
  public static int nameEnd(String xml) {
    int at = xml.indexOf('<') + 1;
    while (at < xml.length() && " \t\r\n/>".indexOf(xml.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  /** Returns the fragment's nodes with their XIDs, under a root element of no meaning. */
  public Tree tree() {
    try {
      Tree tree = TreeReader.readOwn(Replacement.utf8("<f>" + xml() + "</f>"), written);
      if (tree.size() <= TOP || tree.subtreeSize(TOP) != tree.size() - TOP) {
        throw ByteSource.damaged("a subtree has no single top");
      }
      return tree.withXids(new XidMap.Builder().add(xids, 0, xids.size()).add(0, 1).build());
    } catch (BadDocumentException e) {
      throw ByteSource.damaged("a subtree is " + e.getMessage());
    }
  }
}
