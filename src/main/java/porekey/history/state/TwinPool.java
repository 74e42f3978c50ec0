package porekey.history.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.history.Offer;

/**
 * Candidates of which any may be the one.
 *
 * @param speaker one with text, if any has; a flagged one first, since only a person clears a flag
 */
record TwinPool(@Nullable Offer speaker, boolean agree, boolean someEmpty) {
    static TwinPool of(List<CandidateText> members) {
        Offer speaker = null;
        boolean agree = true;
        boolean someEmpty = false;
        for (CandidateText member : members) {
            Offer offer = member.offer();
            agree &= member.doubt() == null;
            if (offer == null) {
                someEmpty = true;
                continue;
            }
            agree &= speaker == null || speaker.sameText(offer);
            if (speaker == null
                    || (offer.translation().fuzzy() && !speaker.translation().fuzzy())) {
                speaker = offer;
            }
        }
        return new TwinPool(speaker, agree, someEmpty);
    }
}
