package porekey.match.signal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.Setting;
import porekey.match.Unit;
import porekey.match.bulk.EntryCache;
import porekey.match.text.Slots;

/** Whether an edited source kept its placeholders and numbers. "Level 2" and "Level 3" read alike but are two entries. */
final class PlaceholderSignal implements Signal {
    static final Setting WEIGHT =
            Setting.weight("placeholders", 10, "The same placeholders and numbers in an edited source");

    /** Half either way, so that the weight is the distance between keeping them and changing them. */
    private static final double SHARE = 0.5;

    private final Pairs pairs;
    private final Weight weight;
    private final EntryCache<List<String>> oldSlots;
    private final EntryCache<List<String>> freshSlots;

    PlaceholderSignal(Learned learned) {
        pairs = learned.pairs();
        weight = new Weight(WEIGHT, learned.rules());
        oldSlots = new EntryCache<>(pairs.old().size(), entry -> slots(pairs.old(entry)));
        freshSlots = new EntryCache<>(pairs.fresh().size(), entry -> slots(pairs.fresh(entry)));
    }

    @Override
    public @Nullable Evidence judge(int fresh, int old) {
        if (pairs.sameSource(fresh, old)) {
            return null;
        } else if (!oldSlots.get(old).equals(freshSlots.get(fresh))) {
            return weight.evidence(-SHARE, "other placeholders or numbers");
        }
        return weight.evidence(oldSlots.get(old).isEmpty() ? 0 : SHARE, "the same placeholders and numbers");
    }

    private static List<String> slots(Unit unit) {
        var slots = new ArrayList<>(Slots.placeholders(unit.source()));
        slots.addAll(Slots.numbers(unit.source()));
        return slots;
    }
}
