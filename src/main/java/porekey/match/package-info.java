/**
 * Links the entries of an old export to those of a new one. It never looks at a translation.
 *
 * <p>{@link porekey.match.Matcher} runs the passes: {@code Anchors}, {@code TwinMatching}, {@code EditMatching}. They
 * get their candidates from {@code Rivals} and the {@code Leads} classes, and their scores from {@code Scorer}, which
 * sums the {@code Signal}s.
 */
@NullMarked
package porekey.match;

import org.jspecify.annotations.NullMarked;
