package porekey.history.state;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.history.OfferedText;

/**
 * Candidates of which any may be the one.
 *
 * @param representative one with text, if any has; a flagged one first, since only a person clears a flag
 * @param rivals the texts that are in conflict with any of theirs
 */
record TwinPool(@Nullable OfferedText representative, boolean agree, boolean someEmpty, List<OfferedText> rivals) {
    static TwinPool of(List<CandidateText> members) {
        OfferedText representative = null;
        boolean agree = true;
        boolean someEmpty = false;
        var rivals = new ArrayList<OfferedText>(0);
        for (CandidateText member : members) {
            OfferedText offer = member.offer();
            agree &= member.doubt() == null || !member.rivals().isEmpty();
            member.rivals().stream()
                    .filter(rival -> rivals.stream().noneMatch(rival::sameText))
                    .forEach(rivals::add);
            if (offer == null) {
                someEmpty = true;
                continue;
            }
            agree &= representative == null || representative.sameText(offer);
            if (representative == null
                    || (offer.translation().fuzzy()
                            && !representative.translation().fuzzy())) {
                representative = offer;
            }
        }
        return new TwinPool(representative, agree, someEmpty, List.copyOf(rivals));
    }

    /** Where they agree: their text, and any conflict that one of them is in. */
    State offering(OfferedText text, boolean linked, boolean pooled) {
        return rivals.isEmpty() ? new State.Borrowed(text, linked, pooled) : new State.Conflict(text, rivals);
    }
}
