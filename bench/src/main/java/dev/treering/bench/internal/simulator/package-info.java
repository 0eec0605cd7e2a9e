/**
 * Documents of any size, and random changes to them whose perfect delta is known. Everything here
 * is a function of its seed.
 */
@NullMarked
package dev.treering.bench.internal.simulator;

import org.jspecify.annotations.NullMarked;
