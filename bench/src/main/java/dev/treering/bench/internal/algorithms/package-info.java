/** The five matchers side by side, for the table in docs/algorithms.md. */
@NullMarked
package dev.treering.bench.internal.algorithms;

import org.jspecify.annotations.NullMarked;
