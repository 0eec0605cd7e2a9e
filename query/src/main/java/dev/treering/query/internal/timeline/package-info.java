/**
 * A document's versions in the order of crawl time, and the delta from each to the next.
 *
 * <p>The store keeps versions in the order of arrival, and a late one hangs off the chain of
 * deltas. History, blame, search and statistics all want the order of time, and get it from here.
 */
@NullMarked
package dev.treering.query.internal.timeline;

import org.jspecify.annotations.NullMarked;
