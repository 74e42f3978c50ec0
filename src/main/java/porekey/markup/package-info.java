/**
 * Finds what in a text is not prose: placeholders, tags, choices between wordings, and numbers. {@link
 * porekey.markup.Tokenizer} is the way in; the other classes are one grammar each.
 */
@NullMarked
package porekey.markup;

import org.jspecify.annotations.NullMarked;
