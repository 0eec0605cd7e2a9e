/**
 * Reads captures from disk: manifests, folders, WARC files and git repositories.
 *
 * <p>{@link dev.treering.ingest.internal.source.Sources} tells which kind a path is. A source finds
 * what it can of its own faults when it is opened, before anything is stored, and gives the same
 * captures in the same order each time, so an interrupted import can be run again. jwarc and JGit
 * are loaded only by the source that needs them.
 */
@NullMarked
package dev.treering.ingest.internal.source;

import org.jspecify.annotations.NullMarked;
