/** Storing a version, and reading documents, logs, changes, rejects and rules. */
@NullMarked
package dev.treering.app.internal.documents;

import org.jspecify.annotations.NullMarked;
