/** The passes that make links: anchors, then twins, then edited sources. Each takes its scores from {@code Scorer}. */
@NullMarked
package porekey.match.pass;

import org.jspecify.annotations.NullMarked;
