/** The demonstration, and the sample that it runs on. */
@NullMarked
package dev.treering.app.internal.demo;

import org.jspecify.annotations.NullMarked;
