/** Benchmarks of the warehouse: storing, rebuilding and size, each beside its yardstick. */
@NullMarked
package dev.treering.bench.internal.warehouse;

import org.jspecify.annotations.NullMarked;
