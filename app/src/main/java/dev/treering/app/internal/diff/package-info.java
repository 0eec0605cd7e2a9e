/** The commands that work on plain files and need no warehouse, and their use as git's drivers. */
@NullMarked
package dev.treering.app.internal.diff;

import org.jspecify.annotations.NullMarked;
