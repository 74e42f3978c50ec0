/** Reads a job's files into a {@code Template} and {@code Drop}s, and plans which drops make which output. */
@NullMarked
package porekey.rekey.input;

import org.jspecify.annotations.NullMarked;
