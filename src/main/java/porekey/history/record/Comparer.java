package porekey.history.record;

import java.util.Set;
import porekey.history.Export;
import porekey.match.Matching;

/** The matcher under one rule set and key map. */
public interface Comparer {
    /** Names the rules and the key map, so that a file is linked again only when they change. */
    String rules();

    Matching compare(Export old, Export fresh);

    /** The old keys that the user has stated a new one for. */
    Set<String> statedKeys();
}
