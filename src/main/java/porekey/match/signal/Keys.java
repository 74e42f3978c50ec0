package porekey.match.signal;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import porekey.match.Unit;
import porekey.match.bulk.Hashes;

/** The keys of one export. Most questions about them are answered by a hash, without a visit to the entry. */
final class Keys {
    private final String[] keys;
    private final long[] hashes;
    private final BitSet own = new BitSet();
    private final BitSet contexts = new BitSet();
    private final BitSet rewritten = new BitSet();
    private final Long2IntOpenHashMap bearers;

    Keys(List<Unit> units, UnaryOperator<String> rewrite) {
        keys = new String[units.size()];
        hashes = new long[keys.length];
        bearers = new Long2IntOpenHashMap(keys.length);
        for (int entry = 0; entry < keys.length; entry++) {
            Unit unit = units.get(entry);
            keys[entry] = rewrite.apply(unit.key());
            hashes[entry] = Hashes.of(keys[entry]);
            own.set(entry, unit.hasOwnKey());
            contexts.set(entry, own.get(entry) && !unit.idIsKey());
            rewritten.set(entry, !keys[entry].equals(unit.key()));
            bearers.addTo(hashes[entry], 1);
        }
    }

    String of(int entry) {
        return keys[entry];
    }

    long hash(int entry) {
        return hashes[entry];
    }

    /** See {@link Unit#hasOwnKey()}. */
    boolean isOwn(int entry) {
        return own.get(entry);
    }

    /** Whether the key is a msgctxt, and not a msgid. */
    boolean isContext(int entry) {
        return contexts.get(entry);
    }

    boolean isRewritten(int entry) {
        return rewritten.get(entry);
    }

    /** How many entries have a key with this hash. */
    int bearers(long hash) {
        return bearers.get(hash);
    }

    boolean same(int entry, Keys others, int other) {
        return hashes[entry] == others.hashes[other] && keys[entry].equals(others.keys[other]);
    }
}
