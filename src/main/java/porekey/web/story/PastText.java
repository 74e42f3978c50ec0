package porekey.web.story;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.history.Answer;
import porekey.history.Decision;
import porekey.history.DropRecord;
import porekey.history.KnownEntry;
import porekey.history.OfferedText;
import porekey.match.Unit;
import porekey.review.Stories;

/**
 * What a drop or a person once said of a string in one language.
 *
 * @param id names it for good, so that a form can ask for it
 * @param forms empty where a person left it untranslated
 * @param entry what it was written for
 * @param offer set for a drop's text
 * @param decision set for a person's
 * @param takenFrom the other string that a person took it from, if any
 */
public record PastText(
        String id,
        int output,
        List<String> forms,
        Unit entry,
        @Nullable OfferedText offer,
        @Nullable Decision decision,
        boolean corrected,
        boolean undone,
        @Nullable Integer takenFrom) {

    /** Newest first, in the project's own sequence. */
    static List<PastText> of(Stories.Told told) {
        var texts = new ArrayList<PastText>();
        told.story().texts().forEach(offer -> texts.add(delivered(offer)));
        for (Decision decision : told.story().decisions()) {
            decision.answers().forEach((output, answer) -> texts.add(decided(told, decision, output, answer)));
        }
        texts.sort(Comparator.comparingInt(PastText::upload));
        Collections.reverse(texts);
        return texts;
    }

    private static PastText delivered(OfferedText offer) {
        DropRecord drop = Objects.requireNonNull(offer.drop());
        return new PastText(
                "drop-" + drop.id() + "-" + offer.version(),
                drop.output(),
                offer.translation().forms(),
                offer.entry(),
                offer,
                null,
                false,
                false,
                null);
    }

    private static PastText decided(Stories.Told told, Decision decision, int output, Answer answer) {
        KnownEntry candidate = decision.candidate();
        int from = candidate == null
                ? told.story().string()
                : told.project().history().stringOf(candidate.version());
        return new PastText(
                "decision-" + decision.batch() + "-" + decision.entry().version() + "-" + output,
                output,
                answer.text() == null ? List.of() : answer.text().forms(),
                decision.entry().unit(),
                null,
                decision,
                answer.corrected(),
                told.project().decisions().undoneAfter(decision) != null,
                from == told.story().string() ? null : from);
    }

    private int upload() {
        return decision != null
                ? decision.seen()
                : Objects.requireNonNull(offer).upload();
    }
}
