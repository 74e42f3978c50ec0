/**
 * The state of a string in a language, as a pure function of its events and those of its candidates. {@code States}
 * has the steps in order; {@code ThreeWayMerge} and {@code LinkReader} have the rules of each.
 */
@NullMarked
package porekey.history.state;

import org.jspecify.annotations.NullMarked;
