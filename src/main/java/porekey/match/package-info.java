/** Links the entries of an old export to those of a new one. It never looks at a translation. */
@NullMarked
package porekey.match;

import org.jspecify.annotations.NullMarked;
