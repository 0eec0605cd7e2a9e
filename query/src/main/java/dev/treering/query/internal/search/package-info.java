/**
 * Full-text search, now or at any time.
 *
 * <p>The unit is the {@link dev.treering.query.internal.search.Passage}: an element's text, or an
 * attribute's value. The Lucene index has one entry for each span of time in which a passage read
 * the same and stood under the same names. It holds no text, so hits are confirmed and quoted from
 * the stored version.
 *
 * <p>The index is derived. It follows the store's feed of commits, off the write path, and for each
 * new version looks only at the nodes that the delta names. When it is missing, damaged, of another
 * format or of another history, it is made again.
 */
@NullMarked
package dev.treering.query.internal.search;

import org.jspecify.annotations.NullMarked;
