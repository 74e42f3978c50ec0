/** Finds the catalogs in what a user hands over: files, folders and archives. */
@NullMarked
package porekey.intake;

import org.jspecify.annotations.NullMarked;
