/** The ways in, measured whole: the import command, and the topic with a real broker. */
@NullMarked
package dev.treering.bench.internal.ingest;

import org.jspecify.annotations.NullMarked;
