/**
 * Summaries of change: where and how often a document changes, and what became of a site's pages
 * between two times.
 */
@NullMarked
package dev.treering.query.internal.stats;

import org.jspecify.annotations.NullMarked;
