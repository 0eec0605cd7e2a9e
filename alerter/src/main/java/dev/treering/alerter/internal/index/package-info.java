/**
 * The indexes that all subscriptions share, so that a version costs what it touches and fires.
 *
 * <p>A subscription is a route through one automaton: its URL pattern and kinds, then its path's
 * steps with their equality tests, then one word, value or threshold of its filter. A state is the
 * 64-bit hash of the route so far, so the automaton is no more than the set of its states ({@code
 * StateTable}). {@code Route} lays a subscription's states down, and {@code Walker} follows them
 * from a document; {@code States} holds the transitions on which the two agree.
 *
 * <p>The index may let too much through, but never too little. It leaves out what it cannot hash
 * (positions, prefixes, most of a {@code where}), and hashes can collide, so every candidate is
 * then tested exactly. One thread at a time changes it, and readers take no lock.
 */
@NullMarked
package dev.treering.alerter.internal.index;

import org.jspecify.annotations.NullMarked;
