/**
 * The commands and routes that ask about the past: XQuery, node history, blame, search, statistics,
 * a site's changes, and Memento.
 */
@NullMarked
package dev.treering.app.internal.query;

import org.jspecify.annotations.NullMarked;
