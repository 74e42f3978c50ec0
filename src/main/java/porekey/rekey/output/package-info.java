/** Fills each string's state into an output, and accounts for every text that the output does not use. */
@NullMarked
package porekey.rekey.output;

import org.jspecify.annotations.NullMarked;
