/** Finds what in a translation would break the game. */
@NullMarked
package porekey.check;

import org.jspecify.annotations.NullMarked;
