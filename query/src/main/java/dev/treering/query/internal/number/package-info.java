/** Numbers as pages write them. Loads no Saxon class, so the write path may use it. */
@NullMarked
package dev.treering.query.internal.number;

import org.jspecify.annotations.NullMarked;
