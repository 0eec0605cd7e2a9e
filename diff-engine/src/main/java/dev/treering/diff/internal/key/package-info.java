/**
 * What identifies a record: the keys a user declares, and the fields that could serve as one.
 *
 * <p>The matcher decides between the fields by their data. Paths use them to name records.
 */
@NullMarked
package dev.treering.diff.internal.key;

import org.jspecify.annotations.NullMarked;
