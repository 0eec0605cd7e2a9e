/**
 * What a subscription asks of one node, compiled: its path, its shorthands and its {@code where}.
 * Nothing here loads Saxon until a {@code where} is evaluated or checked.
 */
@NullMarked
package dev.treering.alerter.internal.filter;

import org.jspecify.annotations.NullMarked;
