/** An open warehouse with all its parts, as the server, the commands and ingest use it. */
@NullMarked
package dev.treering.warehouse.internal;

import org.jspecify.annotations.NullMarked;
