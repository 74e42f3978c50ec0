/** The job itself: reads the files, turns links and decisions into an outcome for each entry, and writes the outputs. */
@NullMarked
package porekey.rekey;

import org.jspecify.annotations.NullMarked;
