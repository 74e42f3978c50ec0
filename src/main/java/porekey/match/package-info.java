/**
 * What the matcher takes and gives: entries as {@link porekey.match.Unit}s, rule sets, and links with their evidence.
 * It never looks at a translation.
 *
 * <p>Start reading at {@code pass.Matcher}. The passes take their scores from {@code signal}, which stands on {@code
 * place}, {@code text} and {@code bulk}.
 */
@NullMarked
package porekey.match;

import org.jspecify.annotations.NullMarked;
