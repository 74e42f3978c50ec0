/** Mends line ends, BOMs and encodings in place, and leaves every other byte alone. */
@NullMarked
package porekey.repair;

import org.jspecify.annotations.NullMarked;
