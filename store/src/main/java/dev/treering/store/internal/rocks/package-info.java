/** The one-machine host of the key-value seam: a data folder with RocksDB in it. */
@NullMarked
package dev.treering.store.internal.rocks;

import org.jspecify.annotations.NullMarked;
