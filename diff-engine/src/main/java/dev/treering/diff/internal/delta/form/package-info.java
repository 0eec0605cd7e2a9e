/**
 * The two written forms of a delta: binary for the store, XML for people and queries.
 *
 * <p>An operation's value is usually spelled in the byte script too. The binary form keeps the
 * script whole and lets values point into it. The XML form keeps the values whole and lets each
 * stand for its bytes. {@code Claims} finds where that is possible; elsewhere both are written.
 */
@NullMarked
package dev.treering.diff.internal.delta.form;

import org.jspecify.annotations.NullMarked;
