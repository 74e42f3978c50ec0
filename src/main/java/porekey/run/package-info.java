/** Runs, their files and their results. */
@NullMarked
package porekey.run;

import org.jspecify.annotations.NullMarked;
