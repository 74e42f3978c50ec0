package porekey.match.signal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.Unit;
import porekey.match.bulk.Lazy;
import porekey.match.text.Slots;

/** Whether an edited source kept its placeholders and numbers. "Level 2" and "Level 3" read alike but are two entries. */
final class PlaceholderSignal implements Signal {
    private final Pairs pairs;
    private final int weight;
    private final Lazy<List<String>> oldSlots;
    private final Lazy<List<String>> freshSlots;

    PlaceholderSignal(Pairs pairs, RuleSet rules) {
        this.pairs = pairs;
        weight = rules.get(Setting.PLACEHOLDERS);
        oldSlots = new Lazy<>(pairs.old().size(), entry -> slots(pairs.old(entry)));
        freshSlots = new Lazy<>(pairs.fresh().size(), entry -> slots(pairs.fresh(entry)));
    }

    @Override
    public @Nullable Evidence judge(int fresh, int old) {
        if (pairs.sameSource(fresh, old)) {
            return null;
        } else if (!oldSlots.get(old).equals(freshSlots.get(fresh))) {
            return Signal.evidence(Setting.PLACEHOLDERS, weight, -0.5, "other placeholders or numbers");
        }
        return Signal.evidence(
                Setting.PLACEHOLDERS,
                weight,
                oldSlots.get(old).isEmpty() ? 0 : 0.5,
                "the same placeholders and numbers");
    }

    private static List<String> slots(Unit unit) {
        var slots = new ArrayList<>(Slots.placeholders(unit.source()));
        slots.addAll(Slots.numbers(unit.source()));
        return slots;
    }
}
