package porekey.history.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Decision;
import porekey.history.OfferedText;
import porekey.history.Reason;

/** One version in one output. The kind of state says which rule gave it. */
public sealed interface State {
    /** Where the text is from; while a person must look, the best candidate. */
    @Nullable
    OfferedText origin();

    /** What the output holds. An empty text may still have a translator's comments. */
    @Nullable
    Translation written();

    /** Why a person must look; null if nobody need. */
    default @Nullable Reason reason() {
        return null;
    }

    default @Nullable Decision decision() {
        return null;
    }

    /** Why a decision is no longer wholly in force. */
    default @Nullable String notice() {
        return null;
    }

    /** The version's own texts that disagree, oldest first. */
    default List<OfferedText> rivals() {
        return List.of();
    }

    /**
     * A text was delivered for this very version.
     *
     * @param passedOver other texts of the same upload, which have no earlier run to be found in
     */
    record Delivered(
            OfferedText origin,
            List<OfferedText> passedOver,
            @Nullable String notice) implements State {
        @Override
        public Translation written() {
            return origin.translation();
        }
    }

    /**
     * The text is another version's, with the same source.
     *
     * @param linked false if no link is sure, but all twins agree
     * @param pooled whether several had this text, and any of them may be the one
     */
    record Borrowed(OfferedText origin, boolean linked, boolean pooled) implements State {
        @Override
        public Translation written() {
            return origin.translation();
        }
    }

    /** A person's answer holds. */
    record Decided(
            Decision decision,
            @Nullable OfferedText origin,
            @Nullable Translation written,
            @Nullable String notice) implements State {}

    /**
     * Texts for this very version disagree.
     *
     * @param standing the project's text, which stays in the output
     */
    record Conflict(@Nullable OfferedText standing, List<OfferedText> rivals) implements State {
        @Override
        public OfferedText origin() {
            return rivals.get(rivals.size() - 1);
        }

        @Override
        public @Nullable Translation written() {
            return standing == null ? null : standing.translation();
        }

        @Override
        public Reason reason() {
            return Reason.CONFLICT;
        }
    }

    /** The best text there is needs a person. */
    record Question(
            Reason reason,
            OfferedText origin,
            @Nullable Translation written,
            @Nullable String notice) implements State {

        public static Question of(Reason reason, OfferedText best) {
            return new Question(best.damaged() ? Reason.DAMAGED : reason, best, null, null);
        }

        Question writing(@Nullable Translation meanwhile) {
            return new Question(reason, origin, meanwhile, notice);
        }
    }

    /** Its origin is the entry that a translator left empty, if there is one. */
    record Untranslated(@Nullable OfferedText origin) implements State {
        static final State NOTHING = new Untranslated(null);

        @Override
        public @Nullable Translation written() {
            return origin == null ? null : origin.translation();
        }
    }
}
