/**
 * BULD, the default matcher, with record identity. {@code Buld} lists the phases in order.
 *
 * <p>Two words recur. A node is <i>free</i> while it has no partner. Siblings of one name are
 * <i>records</i>; once a group of them has been compared, those left over are <i>judged</i>, and no
 * later phase may pair two of them on weaker evidence.
 */
@NullMarked
package dev.treering.diff.internal.match.buld;

import org.jspecify.annotations.NullMarked;
