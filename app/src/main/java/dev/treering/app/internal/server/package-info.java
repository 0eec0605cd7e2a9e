/** The running system: the warehouse, ingest, delivery and HTTP, started and stopped together. */
@NullMarked
package dev.treering.app.internal.server;

import org.jspecify.annotations.NullMarked;
