package dev.treering.diff.internal.match;

import dev.treering.diff.Rule;
import dev.treering.diff.internal.tree.Tree;

/** An algorithm that pairs the nodes of two versions. */
public interface Matcher {
  /** Returns a matching that depends on the arguments alone: never on a cache, clock or thread. */
  Matching match(Tree old, Tree next, Rule rule);
}
