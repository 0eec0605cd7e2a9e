/**
 * From a version to what it fires. {@code Touches} says which nodes count as inserted, deleted,
 * updated, renamed or moved; {@code Matcher} takes those through the index and the filters; {@code
 * AlertWording} turns the matches into an alert's changes.
 */
@NullMarked
package dev.treering.alerter.internal.match;

import org.jspecify.annotations.NullMarked;
