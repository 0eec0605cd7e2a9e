/**
 * Routes, requests and responses, free of any transport.
 *
 * <p>A {@link dev.treering.app.internal.api.Route} carries its handler, the role it needs and its
 * description, so dispatch, access control and the OpenAPI document read one table and cannot
 * disagree.
 */
@NullMarked
package dev.treering.app.internal.api;

import org.jspecify.annotations.NullMarked;
