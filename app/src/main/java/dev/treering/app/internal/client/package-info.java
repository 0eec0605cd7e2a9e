/**
 * How a command reaches a warehouse: in its own process, or over HTTP when a server holds the data
 * folder.
 */
@NullMarked
package dev.treering.app.internal.client;

import org.jspecify.annotations.NullMarked;
