/**
 * Where captures meet the warehouse: into its write path, and back out of its history. The topic,
 * an import and the import route all come through here, so they agree on what a capture means.
 */
@NullMarked
package dev.treering.ingest.internal.intake;

import org.jspecify.annotations.NullMarked;
