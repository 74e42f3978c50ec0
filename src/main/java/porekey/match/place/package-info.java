/** Reads locations: their paths, lines and indexes. */
@NullMarked
package porekey.match.place;

import org.jspecify.annotations.NullMarked;
