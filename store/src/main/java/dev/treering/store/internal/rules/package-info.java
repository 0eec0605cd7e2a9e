/** The keys, ignored paths and matchers that users have set for URL patterns. */
@NullMarked
package dev.treering.store.internal.rules;

import org.jspecify.annotations.NullMarked;
