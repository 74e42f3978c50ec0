/** Cuts up and compares sources, keys and paths. */
@NullMarked
package porekey.match.text;

import org.jspecify.annotations.NullMarked;
