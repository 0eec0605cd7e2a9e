package dev.treering.diff.internal.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.diff.ReadOptions;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;

/**
 * One input as a merge sees it: a root element, and the text around it.
 *
 * @param tree nodes whose offsets are in their own spelling
 * @param prolog what stands before the root, after the declaration
 */
record Version(Tree tree, String prolog, String epilog) {
  /** Under an external DTD, which is never read, any entity reference is just text. */
  private static final String OPAQUE_ENTITIES = "<!DOCTYPE root SYSTEM ''>";

  /** Reads decoded text as XML, whatever its declaration or its root says. */
  static Tree parse(String xml, ReadOptions options) {
    return TreeReader.read(
        xml.getBytes(UTF_8),
        options.withContentType("application/xml; charset=utf-8").withMaxBytes(Integer.MAX_VALUE));
  }

  static Sides<Version> of(Sides<Tree> trees, ReadOptions options) {
    boolean direct =
        trees.base().isDirect() && trees.ours().isDirect() && trees.theirs().isDirect();
    return trees.map(tree -> of(tree, direct, options));
  }

  private static Version of(Tree tree, boolean direct, ReadOptions options) {
    byte[] source = tree.source();
    int start = tree.sourceStart(tree.root());
    int end = tree.sourceEnd(tree.root());
    String before = new String(source, 0, start, UTF_8);
    // Entities that hold markup are left unexpanded, so that the output can refer to them again.
    return new Version(
        direct
            ? tree
            : parse(OPAQUE_ENTITIES + new String(source, start, end - start, UTF_8), options),
        before.substring(Encoding.headLength(before)),
        new String(source, end, source.length - end, UTF_8));
  }

  static String slice(Tree tree, int from, int to) {
    return new String(tree.text(), from, to - from, UTF_8);
  }
}
