/**
 * What runs inside a query worker: the evaluation, and the {@code tr} functions over stored
 * documents. The worker opens no store; it asks the process that started it for all it reads.
 */
@NullMarked
package dev.treering.query.internal.xquery;

import org.jspecify.annotations.NullMarked;
