/**
 * Runs each query in a separate process that can be killed.
 *
 * <p>Saxon has no way to be interrupted, and a query can fill any heap. So the warehouse's process
 * never loads it for a query: {@link dev.treering.query.internal.worker.WorkerPool} hands the text
 * to a worker, answers the worker's requests for documents from one snapshot, passes the results
 * on, and kills the worker when its time is up. A worker that finishes is kept for the next query.
 *
 * <p>The two speak in {@link dev.treering.query.internal.worker.Message}s over the worker's
 * standard streams. They always run the same code, so the protocol has no version.
 */
@NullMarked
package dev.treering.query.internal.worker;

import org.jspecify.annotations.NullMarked;
