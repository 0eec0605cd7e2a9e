/**
 * Who may do what over HTTP: tokens, browser sessions, and the checks on where a request comes
 * from.
 */
@NullMarked
package dev.treering.app.internal.access;

import org.jspecify.annotations.NullMarked;
