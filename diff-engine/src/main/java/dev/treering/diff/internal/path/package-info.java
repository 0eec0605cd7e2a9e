/**
 * The one path language, for keys, rules, histories, searches and subscriptions.
 *
 * <p>It is the downward part of XPath, small enough that one node can be tested by walking up from
 * it, with no scan of the document. {@link dev.treering.diff.internal.path.NodePath} is the entry;
 * the grammar stands beside {@code PathParser}, and docs/paths.md is the user's manual.
 */
@NullMarked
package dev.treering.diff.internal.path;

import org.jspecify.annotations.NullMarked;
