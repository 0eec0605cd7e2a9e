/** The routes over HTTP, on Jetty. Every request passes the {@code access} package's gate first. */
@NullMarked
package dev.treering.app.internal.http;

import org.jspecify.annotations.NullMarked;
