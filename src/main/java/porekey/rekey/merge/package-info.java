/** Merges two branches' versions of one catalog, entry by entry, as a merge driver of Git does. */
@NullMarked
package porekey.rekey.merge;

import org.jspecify.annotations.NullMarked;
