/**
 * The benchmarks' common ground. {@code bench/run} starts {@link
 * dev.treering.bench.internal.Bench}, which hands each {@link
 * dev.treering.bench.internal.Benchmark} a {@link dev.treering.bench.internal.Run} to report to.
 * Every figure is a ratio to a peer measured in the same run, so that it means the same on another
 * machine. Reports are Markdown.
 */
@NullMarked
package dev.treering.bench.internal;

import org.jspecify.annotations.NullMarked;
