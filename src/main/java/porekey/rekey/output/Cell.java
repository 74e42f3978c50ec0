package porekey.rekey.output;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.check.Finding;
import porekey.formats.po.Translation;
import porekey.history.Action;
import porekey.history.Decision;
import porekey.history.Forms;
import porekey.history.OfferedText;
import porekey.history.Reason;
import porekey.history.state.Outcome;
import porekey.history.state.State;
import porekey.history.state.States;
import porekey.match.Unit;

/** One template entry in one output. */
public final class Cell {
    private final RunOutput target;

    private final int item;
    private final State state;
    private final Outcome outcome;
    private final @Nullable Suggestion suggestion;
    private final List<String> forms;
    private volatile @Nullable Checked checked;

    /** What only reading its text tells. */
    private record Checked(List<Finding> findings, boolean identical) {
        static final Checked USUAL = new Checked(List.of(), false);
    }

    Cell(RunOutput target, States states, int item, State state) {
        this.target = target;

        this.item = item;
        this.state = state;

        Translation text = state.written();
        forms = text != null && text.hasText() ? text.forms() : List.of();
        outcome = outcomeOf(state, forms, target.fresh().unit(item));
        OfferedText origin = state.origin();
        suggestion = (pending() || retranslate())
                        && origin != null
                        && origin.translation().hasText()
                ? Suggestion.of(target, states, item, origin)
                : null;
    }

    public State state() {
        return state;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** Set only while it is pending. */
    public @Nullable Reason reason() {
        return state.reason();
    }

    /** Where the translation came from; while pending or awaiting retranslation, the best candidate. */
    public @Nullable OfferedText origin() {
        return state.origin();
    }

    /** The origin of a cell that must have one: any that is pending, or translated without a decision. */
    public OfferedText offer() {
        return Objects.requireNonNull(state.origin());
    }

    /** What to start from while it is pending or awaits retranslation; null if there is no old text. */
    public @Nullable Suggestion suggestion() {
        return suggestion;
    }

    /** Whether its text is a patch that the rule set accepted, and that no person has seen. */
    public boolean patchedByRule() {
        Decision decision = state.decision();
        return decision != null && decision.byRule();
    }

    /** What the output holds when pending entries are omitted; null for nothing at all. */
    public @Nullable Translation written() {
        Translation text = state.written();
        if (text == null
                || text.previous() == null
                || text.fuzzy()
                || !offer().entry().obsolete()) {
            return text;
        }
        // On an obsolete entry, those lines name what it was held back for.
        return text.reworded(text.forms(), false);
    }

    /** Whether several old entries had this translation, and any of them may be the one. */
    public boolean pooled() {
        return state instanceof State.Borrowed borrowed && borrowed.pooled();
    }

    public @Nullable Decision decision() {
        return state.decision();
    }

    /** Why a decision is not, or no longer wholly, in force. */
    public @Nullable String notice() {
        return state.notice();
    }

    public List<Finding> findings() {
        return checked().findings();
    }

    /** Whether the written translation equals its source. */
    boolean identical() {
        return checked().identical();
    }

    /** Takes what is known of the same entry under the same checks, if it has the very same text. */
    @SuppressWarnings("ReferenceEquality") // Comparing the texts would cost about as much as checking them.
    void learnFrom(Cell earlier) {
        if (forms == earlier.forms && outcome.translated() && earlier.outcome.translated()) {
            checked = earlier.checked;
        }
    }

    public boolean pending() {
        return outcome == Outcome.PENDING;
    }

    /** Whether a person sent it back to the translator. */
    public boolean retranslate() {
        Decision decision = state.decision();
        return outcome == Outcome.UNTRANSLATED && decision != null && decision.action() == Action.RETRANSLATE;
    }

    /** Whether it carries a translator's fuzzy flag. */
    public boolean fuzzy() {
        Translation text = state.written();
        return outcome.translated() && text != null && text.fuzzy();
    }

    public boolean finished() {
        return outcome.translated() && !fuzzy();
    }

    /** The text in the output when pending entries are omitted; an empty list for none. */
    public List<String> forms() {
        return forms;
    }

    /** For lists and searches, where a pending cell's best candidate stands for its translation. */
    public List<String> formsOrCandidate() {
        return suggestion == null || !pending()
                ? forms()
                : suggestion.translation().forms();
    }

    private Checked checked() {
        Checked known = checked;
        if (known == null) {
            List<Finding> findings = target.findings(item, state);
            boolean identical =
                    outcome.translated() && Forms.repeatsSource(target.fresh().unit(item), forms);
            known = findings.isEmpty() && !identical ? Checked.USUAL : new Checked(findings, identical);
            checked = known;
        }
        return known;
    }

    private static Outcome outcomeOf(State state, List<String> forms, Unit entry) {
        if (state.reason() != null) {
            return Outcome.PENDING;
        } else if (forms.isEmpty()) {
            return Outcome.UNTRANSLATED;
        } else if (state instanceof State.Decided) {
            return Outcome.REVIEWED;
        } else if (state instanceof State.Borrowed borrowed && !borrowed.linked()) {
            return Outcome.REUSED;
        }
        OfferedText origin = Objects.requireNonNull(state.origin());
        return origin.fromTemplate()
                        || (origin.entry().key().equals(entry.key())
                                && !origin.entry().isInAnotherCatalogThan(entry))
                ? Outcome.KEPT
                : Outcome.REKEYED;
    }
}
