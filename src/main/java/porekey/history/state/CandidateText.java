package porekey.history.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.OfferedText;
import porekey.history.Reason;

/**
 * What a candidate has to offer in one output.
 *
 * @param doubt why it cannot be taken unseen even for the same source
 * @param reused whether it is only the text on which the candidate's own twins agree
 * @param rivals the texts that are in conflict with it
 */
public record CandidateText(
        @Nullable OfferedText offer, @Nullable Reason doubt, boolean reused, List<OfferedText> rivals) {
    CandidateText(@Nullable OfferedText offer, @Nullable Reason doubt, boolean reused) {
        this(offer, doubt, reused, List.of());
    }

    static CandidateText of(State state) {
        OfferedText origin = state.origin();
        if (state instanceof State.Decided decided) {
            Translation written = decided.written();
            return written != null
                    ? new CandidateText(new OfferedText(decided.decision().entry(), written, null, 0), null, false)
                    // A person found that the usual text does not fit here, so this twin agrees with none.
                    : new CandidateText(origin, Reason.AMBIGUOUS, false);
        } else if (state instanceof State.Conflict conflict && conflict.standing() != null) {
            return new CandidateText(conflict.standing(), Reason.CONFLICT, false, conflict.rivals());
        }
        return new CandidateText(
                origin != null && origin.worthALook() ? origin : null,
                state.reason(),
                state instanceof State.Borrowed borrowed && !borrowed.linked());
    }
}
