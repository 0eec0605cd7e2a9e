/** What every command shares: its streams, safe text, JSON Lines, progress and common options. */
@NullMarked
package dev.treering.app.internal.cli;

import org.jspecify.annotations.NullMarked;
