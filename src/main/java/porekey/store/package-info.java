/** Keeps each project's history and decisions as rows, and in memory for as long as there is room. */
@NullMarked
package porekey.store;

import org.jspecify.annotations.NullMarked;
