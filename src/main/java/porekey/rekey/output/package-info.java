/** Writes an output, and accounts for every entry that it does not use. */
@NullMarked
package porekey.rekey.output;

import org.jspecify.annotations.NullMarked;
