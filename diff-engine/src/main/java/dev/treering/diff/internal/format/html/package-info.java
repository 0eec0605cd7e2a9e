/**
 * A diff as HTML. {@code HtmlDiff} gives fragments for a host page, and {@code HtmlPage} a page
 * that stands alone. {@code SourceView} shows markup, side by side or inline; {@code ReadingView}
 * shows prose as it reads.
 *
 * <p>No tag, attribute or URL of a document is ever copied into the output: only its text, escaped.
 * The output has no script and no style attribute, so it runs under a strict security policy.
 */
@NullMarked
package dev.treering.diff.internal.format.html;

import org.jspecify.annotations.NullMarked;
