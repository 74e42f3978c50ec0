/**
 * What a person decides: {@code Shortlist} offers, {@code Ballot} takes, {@code Finder} finds again in another run,
 * and {@code Ruling} applies.
 */
@NullMarked
package porekey.rekey.decision;

import org.jspecify.annotations.NullMarked;
