package dev.treering.store.internal.journal;

import java.time.Instant;

/**
 * A record that was set aside.
 *
 * @param sequence its place in the order of commits, and its id
 * @param url its URL, or an empty text if it had none that could be used
 * @param time its crawl time
 * @param cause one line that says why, with the position if there is one
 * @param bytes the length of its value
 */
public record Rejection(long sequence, String url, Instant time, String cause, int bytes) {}
