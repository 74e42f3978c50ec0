/** Reads XLIFF 1.2 and 2.x, as CAT tools write it. */
@NullMarked
package porekey.formats.xliff;

import org.jspecify.annotations.NullMarked;
