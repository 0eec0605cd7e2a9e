/**
 * Bytes to tree. {@code TreeReader} is the way in.
 *
 * <p>The bytes are decoded to UTF-8. HTML, and XML whose entities hold markup, are first rewritten
 * as a plain XML <i>normal form</i>. {@code XmlScanner} then checks and indexes the text in one
 * pass, with Woodstox reading the DTD. Given the previous version, it copies the nodes of every
 * stretch whose bytes have not changed ({@code Reuse}).
 */
@NullMarked
package dev.treering.diff.internal.read;

import org.jspecify.annotations.NullMarked;
