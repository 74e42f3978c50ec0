/** Reads a job's files into a {@code Template} and {@code Drop}s. */
@NullMarked
package porekey.rekey.input;

import org.jspecify.annotations.NullMarked;
