/** What the parts of the store share with the modules above it: URL patterns, times and a cache. */
@NullMarked
package dev.treering.store.internal;

import org.jspecify.annotations.NullMarked;
