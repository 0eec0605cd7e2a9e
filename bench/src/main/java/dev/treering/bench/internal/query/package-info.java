/** Benchmarks of questions about the past: a node's history, and the search index. */
@NullMarked
package dev.treering.bench.internal.query;

import org.jspecify.annotations.NullMarked;
