/**
 * Links the entries of an old export to those of a new one. It never looks at a translation.
 *
 * <p>{@link porekey.match.Matcher} runs the passes in {@code pass}, which take their scores from {@code signal}. Those
 * stand on {@code place}, {@code text} and {@code bulk}.
 */
@NullMarked
package porekey.match;

import org.jspecify.annotations.NullMarked;
