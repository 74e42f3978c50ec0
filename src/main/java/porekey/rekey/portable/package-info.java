/**
 * Decisions in format 1, which name entries by key, source and place and so need no history: for {@code rekey
 * --decisions}, and for what release 1.0 stored.
 */
@NullMarked
package porekey.rekey.portable;

import org.jspecify.annotations.NullMarked;
