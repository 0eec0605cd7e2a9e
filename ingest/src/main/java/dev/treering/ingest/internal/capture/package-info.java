/**
 * What a crawler saw at one URL at one time, whichever way it reached us.
 *
 * <p>Envelopes and sources both produce a {@link dev.treering.ingest.internal.capture.Capture}.
 * This package holds what they share: the meaning of an HTTP status, the spellings of a crawl time,
 * and bounded unzipping. Nothing here parses a document.
 */
@NullMarked
package dev.treering.ingest.internal.capture;

import org.jspecify.annotations.NullMarked;
