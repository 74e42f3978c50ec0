/**
 * Gives each entry of each output its {@code Cell}, before any decision: {@code LinkedDrop} for one drop,
 * {@code Merge} for several, {@code Target} against the template's own text.
 */
@NullMarked
package porekey.rekey.outcome;

import org.jspecify.annotations.NullMarked;
