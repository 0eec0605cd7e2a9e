/**
 * The web page: views rendered on the server from the templates in {@code src/main/jte}.
 *
 * <p>Each view is a record that its template shows, and a route that builds it. All state is in the
 * URL. A page reads documents from the warehouse itself, and goes through the API's own routes for
 * the rest, so that it cannot disagree with them.
 */
@NullMarked
package dev.treering.app.internal.web;

import org.jspecify.annotations.NullMarked;
