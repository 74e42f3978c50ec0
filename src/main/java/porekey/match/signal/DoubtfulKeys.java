package porekey.match.signal;

import java.util.Set;

/**
 * New entries that have the key of an old twin, and are probably not that twin.
 *
 * @param slipped their key is a counter, and another twin stood in their very place
 * @param takenOver renames take their key from one twin and give it to another, as when two blocks trade names
 */
public record DoubtfulKeys(Set<Integer> slipped, Set<Integer> takenOver) {
    static final DoubtfulKeys NONE = new DoubtfulKeys(Set.of(), Set.of());
}
