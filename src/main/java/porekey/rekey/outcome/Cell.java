package porekey.rekey.outcome;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.check.Finding;
import porekey.po.Translation;
import porekey.rekey.decision.Action;
import porekey.rekey.decision.Decision;

/**
 * One template entry in one output.
 *
 * @param reason set only while it is pending
 * @param origin where the translation came from; while pending or awaiting retranslation, the best candidate
 * @param written what the output holds when pending entries are omitted; null for nothing at all
 * @param pooled whether several old entries had this translation, and any of them may be the one
 * @param decision the decision that is in force here
 * @param notice why a decision is not, or no longer wholly, in force
 */
public record Cell(
        Outcome outcome,
        @Nullable Reason reason,
        @Nullable Offer origin,
        @Nullable Translation written,
        boolean pooled,
        @Nullable Decision decision,
        @Nullable String notice,
        List<Finding> findings) {

    static final Cell EMPTY = untranslated(null);

    static Cell translated(Outcome outcome, Offer origin, boolean pooled) {
        Translation text = origin.translation();
        if (text.previous() != null && !text.fuzzy() && origin.entry().obsolete()) {
            // On an obsolete entry, those lines name what it was held back for.
            text = new Translation(text.forms(), false, text.comments(), null, null, text.spelling());
        }
        return new Cell(outcome, null, origin, text, pooled, null, null, List.of());
    }

    /** An entry that a translator left empty may still have comments to carry. */
    static Cell untranslated(@Nullable Offer leftEmpty) {
        Translation written = leftEmpty == null ? null : leftEmpty.translation();
        return new Cell(Outcome.UNTRANSLATED, null, leftEmpty, written, false, null, null, List.of());
    }

    public static Cell pending(Reason reason, Offer best) {
        return new Cell(Outcome.PENDING, reason, best, null, false, null, null, List.of());
    }

    public static Cell decided(Decision decision, @Nullable Offer origin, @Nullable Translation written) {
        Outcome outcome = written != null && written.hasText() ? Outcome.REVIEWED : Outcome.UNTRANSLATED;
        return new Cell(outcome, null, origin, written, false, decision, null, List.of());
    }

    public boolean pending() {
        return outcome == Outcome.PENDING;
    }

    /** Whether a person sent it back to the translator. */
    public boolean retranslate() {
        return outcome == Outcome.UNTRANSLATED && decision != null && decision.action() == Action.RETRANSLATE;
    }

    /** Whether it carries a translator's fuzzy flag. */
    public boolean fuzzy() {
        return outcome.translated() && written != null && written.fuzzy();
    }

    public boolean finished() {
        return outcome.translated() && !fuzzy();
    }

    /** The text in the output when pending entries are omitted; an empty list for none. */
    public List<String> forms() {
        return written != null && written.hasText() ? written.forms() : List.of();
    }

    /** For lists and searches, where a pending cell's best candidate stands for its translation. */
    public List<String> formsOrCandidate() {
        return pending() && origin != null ? origin.translation().forms() : forms();
    }

    /** The origin of a cell that must have one: any that is pending, or translated without a decision. */
    public Offer offer() {
        return Objects.requireNonNull(origin);
    }

    Cell writing(@Nullable Translation text) {
        return new Cell(outcome, reason, origin, text, pooled, decision, notice, findings);
    }

    public Cell noting(String text) {
        return new Cell(outcome, reason, origin, written, pooled, decision, text, findings);
    }

    Cell checked(List<Finding> found) {
        return found.equals(findings)
                ? this
                : new Cell(outcome, reason, origin, written, pooled, decision, notice, found);
    }
}
