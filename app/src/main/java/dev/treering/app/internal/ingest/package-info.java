/** Moving many versions in and out: import, feed, export, and the options that reach Kafka. */
@NullMarked
package dev.treering.app.internal.ingest;

import org.jspecify.annotations.NullMarked;
