package porekey.history.state;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.OfferedText;
import porekey.match.Unit;

/** The obsolete entries that an earlier output kept for a pending source, which their {@code #|} line names. */
final class HeldBack {
    private @Nullable Map<String, OfferedText> bySource;

    synchronized @Nullable OfferedText find(String source, States states) {
        if (bySource == null) {
            bySource = new HashMap<>();
            for (int version : states.scope().mayBeObsolete().stream().toArray()) {
                add(bySource, states.delivered(version).origin());
            }
        }
        return bySource.get(source);
    }

    private static void add(Map<String, OfferedText> bySource, @Nullable OfferedText offer) {
        if (offer != null
                && offer.entry().obsolete()
                && offer.translation().hasText()
                && !offer.entry().source().isEmpty()) {
            Translation.Previous named = offer.translation().previous();
            bySource.putIfAbsent(offer.entry().source(), offer);
            if (named != null && named.id() != null) {
                bySource.putIfAbsent(Unit.normalize(named.id()), offer);
            }
        }
    }
}
