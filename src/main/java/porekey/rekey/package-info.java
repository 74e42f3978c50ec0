/**
 * The job itself: from files, links and decisions to an outcome for each entry, and on to the outputs.
 *
 * <p>A {@code Job} is read into {@code Inputs} by {@code input}, and resolved into a {@code Result} by {@code outcome}.
 * {@code decision} makes another result of that, and {@code output} writes each {@code FileResult}.
 */
@NullMarked
package porekey.rekey;

import org.jspecify.annotations.NullMarked;
