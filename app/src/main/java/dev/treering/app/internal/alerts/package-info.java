/**
 * The commands and routes for subscriptions, alerts and continuous queries. Each command calls a
 * route, so it works the same on a folder and through a server. docs/subscriptions.md is the
 * manual.
 */
@NullMarked
package dev.treering.app.internal.alerts;

import org.jspecify.annotations.NullMarked;
