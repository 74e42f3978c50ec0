/** One class for each signal, what they learn from the anchors, and {@code Scorer}, which sums them. */
@NullMarked
package porekey.match.signal;

import org.jspecify.annotations.NullMarked;
