/**
 * The program's entry point, and the lists of its commands and routes.
 *
 * <p>A feature is written once, as a route ({@code api}). The server ({@code server}) offers the
 * routes over HTTP. A command ({@code cli}) calls them through a {@code client}, which opens the
 * warehouse itself or goes to the server that holds it. Each other package is one area of features,
 * and lists its own commands and routes.
 */
@NullMarked
package dev.treering.app.internal;

import org.jspecify.annotations.NullMarked;
