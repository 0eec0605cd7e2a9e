package dev.treering.query;

import java.time.Instant;

/**
 * A passage that has the words searched for.
 *
 * @param version the version in force at the time of the search
 * @param xid the element that holds the text or the attribute
 * @param since the time from which the passage has read as it does
 * @param snippet plain text around the first match, on one line
 */
public record SearchHit(
    String url, int version, long xid, String path, Instant since, String snippet) {}
