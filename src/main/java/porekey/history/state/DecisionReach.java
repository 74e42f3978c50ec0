package porekey.history.state;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Action;
import porekey.history.Answer;
import porekey.history.Decision;
import porekey.history.KnownEntry;
import porekey.history.OfferedText;
import porekey.history.Reach;
import porekey.history.Reason;

/** Applies a decision to texts that the person never saw: a late language's, or a candidate's that came again. */
record DecisionReach(States states, int version) {

    /** A choice of a twin is a link, so it follows that twin's later texts. */
    State follow(State.Decided decided) {
        Decision decision = decided.decision();
        KnownEntry candidate = decision.candidate();
        Answer answer = decision.answers().get(states.scope().output().id());
        if (answer == null || answer.corrected() || (candidate != null && candidate.version() == version)) {
            return decided;
        }
        CandidateText theirs =
                candidate == null ? CandidateText.of(State.Untranslated.NOTHING) : states.chosen(version, candidate);
        OfferedText later = theirs.offer();
        OfferedText own = later == null && decided.written() == null
                ? states.delivered(version).origin()
                : null;
        if (own != null && own.worthALook() && decision.overrules(own)) {
            // This language has only the twin that was passed over.
            return State.Question.of(Reason.AMBIGUOUS, own);
        }
        OfferedText seen = answer.origin();
        if (candidate == null
                || later == null
                || later.upload() <= decision.seen()
                || isToldApart(decision, later)
                || (seen != null && seen.sameText(later))) {
            return decided;
        } else if (decision.action() == Action.ACCEPT
                && (seen == null || candidate.unit().sameSource(decision.entry().unit()))) {
            State carried = accept(decision, later, theirs.doubt());
            return carried instanceof State.Question question ? question.writing(decided.written()) : carried;
        }
        return new State.Decided(decision, seen, decided.written(), Notices.redelivered(later.translation()));
    }

    /** A drop that has both entries has a text for each, unless the person has called its link to this one wrong. */
    private boolean isToldApart(Decision decision, OfferedText candidates) {
        return decision.overruledKeys().isEmpty() && states.scope().cameWith(candidates, version);
    }

    /** For an output that no decision was made for: the latest one that reaches it. */
    State extend(State undecided, List<Decision> oldestFirst) {
        for (int i = oldestFirst.size() - 1; i >= 0; i--) {
            Decision decision = oldestFirst.get(i);
            // An upgrade has made a decision of its own for each output that the old one reached.
            boolean settled = decision.answers()
                            .containsKey(states.scope().output().id())
                    || (decision.firstRun() > 0 && states.scope().output().wasUpgraded());
            State state = settled ? null : extend(undecided, decision);
            if (state != null) {
                return state;
            }
        }
        return undecided;
    }

    private @Nullable State extend(State undecided, Decision decision) {
        Reason reason = undecided.reason();
        OfferedText text = undecided.origin();
        if (decision.reach() == Reach.NOWHERE_ELSE || (reason != null && reason.aboutTexts())) {
            return null;
        } else if (reason != null) {
            KnownEntry candidate = decision.candidate();
            // Translations of the current source that disagree outweigh the choice of an older source's.
            boolean newDoubt = reason == Reason.AMBIGUOUS
                    && candidate != null
                    && !candidate.unit().sameSource(decision.entry().unit());
            return newDoubt ? null : carryOut(decision);
        } else if (text == null || !text.worthALook()) {
            return decision.reach() == Reach.EVERYWHERE && decision.action() != Action.REJECT
                    ? carryOut(decision)
                    : null;
        } else if (decision.action() == Action.ACCEPT) {
            boolean pooled = undecided instanceof State.Borrowed borrowed && borrowed.pooled();
            return decision.overrules(text) && !pooled
                    ? Objects.requireNonNullElse(carryOut(decision), State.Question.of(Reason.AMBIGUOUS, text))
                    : null;
        } else if (decision.reach() != Reach.EVERYWHERE) {
            return null;
        }
        return text.upload() > decision.seen()
                ? new State.Delivered(text, List.of(), Notices.outranked(decision, null))
                : carryOut(decision);
    }

    /** Null if this language has never had the candidate. */
    private @Nullable State carryOut(Decision decision) {
        KnownEntry candidate = decision.candidate();
        if (candidate == null) {
            return decision.action() == Action.ACCEPT ? null : new State.Decided(decision, null, null, null);
        }
        CandidateText theirs = states.chosen(version, candidate);
        OfferedText offer = theirs.offer();
        if (offer == null) {
            return states.scope().leftEmpty(candidate.version()) == null
                    ? null
                    : new State.Decided(decision, null, null, null);
        }
        return decision.action() == Action.ACCEPT
                ? accept(decision, offer, theirs.doubt())
                : new State.Decided(decision, offer, null, null);
    }

    private State accept(Decision decision, OfferedText offer, @Nullable Reason doubt) {
        if (doubt != null) {
            return State.Question.of(doubt, offer);
        }
        for (KnownEntry twin : decision.lookalikes()) {
            OfferedText other = states.chosen(version, twin).offer();
            if (other != null && !other.sameText(offer)) {
                return new State.Question(Reason.AMBIGUOUS, offer, null, Notices.twinsDiffer(decision));
            }
        }
        // Nobody has seen this text, so a translator's flag stays.
        Translation text = offer.translation();
        return new State.Decided(decision, offer, text.reworded(text.forms(), text.fuzzy()), null);
    }
}
