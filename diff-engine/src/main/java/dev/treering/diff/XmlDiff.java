package dev.treering.diff;

import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.merge.ThreeWayMerge;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;

/**
 * Compares and merges XML and HTML documents.
 *
 * <pre>{@code
 * Comparison comparison = XmlDiff.compare(oldBytes, newBytes);
 * comparison.changes().forEach(System.out::println);
 * byte[] again = comparison.delta().apply(oldBytes);
 * }</pre>
 *
 * <p>A comparison reads the arrays it was given for as long as it is used; do not change them.
 */
public final class XmlDiff {
  private XmlDiff() {}

  /** Compares two versions with the default matcher. */
  public static Comparison compare(byte[] old, byte[] next) {
    return compare(old, next, Rule.NONE);
  }

  /** Compares two versions under a rule. */
  public static Comparison compare(byte[] old, byte[] next, Rule rule) {
    return compare(old, next, rule, ReadOptions.DEFAULT);
  }

  /**
   * Compares two versions under a rule, reading them as the options say.
   *
   * @throws BadDocumentException if either cannot be read
   * @throws TreeringException if the rule holds a bad path or option
   */
  public static Comparison compare(byte[] old, byte[] next, Rule rule, ReadOptions options) {
    Tree before = TreeReader.read(old, options);
    return Diff.of(before, TreeReader.read(next, options, before), rule);
  }

  /** Combines the changes that two sides made to a base. */
  public static Merge merge(byte[] base, byte[] ours, byte[] theirs) {
    return merge(base, ours, theirs, Rule.NONE, ReadOptions.DEFAULT);
  }

  /**
   * Combines the changes that two sides made to a base, following nodes by the rule's keys and
   * matcher. Its ignored and unordered paths play no part, since a merge loses no edit.
   *
   * @throws BadDocumentException if a version cannot be read
   */
  public static Merge merge(
      byte[] base, byte[] ours, byte[] theirs, Rule rule, ReadOptions options) {
    return ThreeWayMerge.of(base, ours, theirs, rule, options);
  }
}
