package porekey.rekey.output;

import porekey.history.OfferedText;

/**
 * A translated drop entry that is written nowhere.
 *
 * @param candidate its id, with which a person can choose it for any item
 */
public record Orphan(String candidate, OfferedText offer) {}
