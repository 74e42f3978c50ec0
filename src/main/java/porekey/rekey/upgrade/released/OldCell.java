package porekey.rekey.upgrade.released;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Reason;
import porekey.history.state.Outcome;
import porekey.rekey.portable.PortableDecision;

/**
 * One template entry in one output.
 *
 * @param origin where the text is from; while it is pending, the best candidate
 * @param written what the output holds
 * @param pooled whether several old entries had this text, and any of them may be the one
 */
public record OldCell(
        Outcome outcome,
        @Nullable Reason reason,
        @Nullable OldText origin,
        @Nullable Translation written,
        boolean pooled,
        @Nullable PortableDecision decision,
        @Nullable String notice) {

    static OldCell translated(Outcome outcome, OldText origin, boolean pooled) {
        Translation text = origin.translation();
        // On an obsolete entry, the previous source names what it was held back for.
        boolean heldBack = origin.entry().obsolete() && !text.fuzzy();
        return new OldCell(
                outcome, null, origin, heldBack ? text.reworded(text.forms(), false) : text, pooled, null, null);
    }

    static OldCell untranslated(@Nullable OldText leftEmpty) {
        Translation comments = leftEmpty == null ? null : leftEmpty.translation();
        return new OldCell(Outcome.UNTRANSLATED, null, leftEmpty, comments, false, null, null);
    }

    static OldCell pending(Reason reason, OldText best) {
        return new OldCell(Outcome.PENDING, reason, best, null, false, null, null);
    }

    static OldCell decided(PortableDecision decision, @Nullable OldText origin, @Nullable Translation written) {
        Outcome outcome = written != null && written.hasText() ? Outcome.REVIEWED : Outcome.UNTRANSLATED;
        return new OldCell(outcome, null, origin, written, false, decision, null);
    }

    public boolean pending() {
        return outcome == Outcome.PENDING;
    }

    public boolean translated() {
        return outcome.translated();
    }

    public boolean fuzzy() {
        return translated() && written != null && written.fuzzy();
    }

    /** Empty for none. */
    public List<String> forms() {
        return written != null && written.hasText() ? written.forms() : List.of();
    }

    /** The origin of a cell that is pending, or translated without a decision. */
    public OldText text() {
        return Objects.requireNonNull(origin);
    }

    boolean finished() {
        return translated() && !fuzzy();
    }

    boolean isAboutTexts() {
        return reason != null && reason.aboutTexts();
    }

    OldCell writing(@Nullable Translation text) {
        return new OldCell(outcome, reason, origin, text, pooled, decision, notice);
    }

    OldCell noting(String text) {
        return new OldCell(outcome, reason, origin, written, pooled, decision, text);
    }
}
