/**
 * From a matching to what changed, and from there to a delta that stands alone.
 *
 * <p>A {@code Diff} holds both trees and lists {@code Edit}s by node; formats and alerts read it. A
 * {@code CompletedDelta} holds neither tree. It has two layers: {@code Operation}s say what changed
 * in meaning, by XID, and a byte script says what changed in spelling, so that exactness never
 * depends on the nodes covering the source. Its two written forms, in {@code form}, store the text
 * that both layers hold only once.
 */
@NullMarked
package dev.treering.diff.internal.delta;

import org.jspecify.annotations.NullMarked;
