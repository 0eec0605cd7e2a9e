/**
 * The output formats, entered by {@code Formats.write}.
 *
 * <p>They are of three kinds. Text and JSON list the changes. Merged and HTML show the changes in
 * place, by walking an {@code Alignment} of the two trees. Patch and XUpdate are programs for other
 * tools, two spellings of one {@code PatchPlan}; they alone include quiet changes of content,
 * because they have to arrive at the new document.
 *
 * <p>Content is untrusted: every format escapes it for its own syntax and lets no control character
 * through. Nothing here recurses on a document's depth.
 */
@NullMarked
package dev.treering.diff.internal.format;

import org.jspecify.annotations.NullMarked;
