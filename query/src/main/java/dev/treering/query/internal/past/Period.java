package dev.treering.query.internal.past;

import dev.treering.store.internal.documents.VersionRecord;
import java.time.Instant;

/**
 * A version in force, from one time until the next period starts. A version has a second period if
 * a late one fell between two crawls that found it.
 */
public record Period(Instant from, VersionRecord version) {}
