package porekey.rekey.outcome;

import org.jspecify.annotations.Nullable;
import porekey.rekey.input.Drop;

/**
 * Old entries of which any may be the one.
 *
 * @param speaker one with text, if any has; a flagged one first, since only a person clears a flag
 */
record Pool(@Nullable Offer speaker, boolean agree, boolean someEmpty) {
    static Pool of(Drop drop, int[] members) {
        Offer speaker = null;
        boolean agree = true;
        boolean someEmpty = false;
        for (int member : members) {
            Offer offer = drop.offer(member);
            if (offer.worthALook()) {
                agree &= !offer.damaged() && (speaker == null || speaker.sameText(offer));
                if (speaker == null
                        || (offer.translation().fuzzy()
                                && !speaker.translation().fuzzy())) {
                    speaker = offer;
                }
            } else {
                someEmpty = true;
            }
        }
        return new Pool(speaker, agree, someEmpty);
    }
}
