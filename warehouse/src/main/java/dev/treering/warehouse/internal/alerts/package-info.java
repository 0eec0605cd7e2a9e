/**
 * The alerting that needs stored documents: {@code Hindsight} replays the past for a dry run, and
 * {@code ContinuousQueries} keeps the results of stored queries as documents.
 */
@NullMarked
package dev.treering.warehouse.internal.alerts;

import org.jspecify.annotations.NullMarked;
