/**
 * Makes the generated files of the distribution archive, at build time. The man pages and the
 * completion script come from the commands' own definitions, so they cannot disagree with {@code
 * --help}. None of this code is in the archive.
 */
@NullMarked
package dev.treering.deploy.internal;

import org.jspecify.annotations.NullMarked;
