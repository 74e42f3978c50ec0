package porekey.rekey.upgrade.released;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Action;
import porekey.history.Forms;
import porekey.history.Reason;
import porekey.history.state.Notices;
import porekey.history.state.Outcome;
import porekey.rekey.portable.EntryIdentity;
import porekey.rekey.portable.PortableDecision;

/** Whether one decision held for one entry of one output, and what it made of it. Null means that it did not. */
final class OldDecision {
    private final OldOutput output;
    private final int item;
    private final OldCell undecided;
    private final PortableDecision decision;
    private final boolean accepts;
    private final @Nullable List<String> correction;
    private final List<OldText> candidateTexts;

    OldDecision(OldOutput output, int item, OldCell undecided, PortableDecision decision) {
        this.output = output;
        this.item = item;
        this.undecided = undecided;
        this.decision = decision;
        accepts = decision.action() == Action.ACCEPT;
        correction = decision.translations().get(output.target().path());
        candidateTexts = decision.candidate() == null ? List.of() : output.find(decision.candidate());
    }

    @Nullable
    OldCell apply() {
        PortableDecision.Seen seen = decision.files().get(output.target().path());
        if (seen != null) {
            return inItsOwnOutput(seen);
        }
        boolean reaches = switch (decision.reach()) {
            case NOWHERE_ELSE -> false;
            case WHEREVER_PENDING -> undecided.pending() || (undecided.outcome() == Outcome.REKEYED && accepts);
            case EVERYWHERE -> true;
        };
        return reaches && !undecided.isAboutTexts() ? inAnotherOutput() : null;
    }

    private @Nullable OldCell inItsOwnOutput(PortableDecision.Seen seen) {
        List<OldCell> parts = output.parts(item);
        Predicate<OldText> isNew = text -> text.cameAfter(decision) && !seen.knows(text.entry(), text.translation());
        OldCell delivered = newlyDelivered(parts, isNew);
        if (delivered != null && (correction != null || !accepts)) {
            return undecided.finished() ? undecided : delivered;
        } else if (delivered != null || !isTheSameQuestion(parts, seen) || isNewlyInDoubt(parts, isNew)) {
            return null;
        }
        for (OldText text : candidateTexts) {
            if (text.worthALook() && isNew.test(text) && !seen.chosen().contains(text.digest())) {
                return afterRedelivery(text);
            }
        }
        OldText chosen = Stream.concat(candidateTexts.stream(), Stream.ofNullable(output.templateText(item)))
                .filter(text -> seen.chosen().indexOf(text.digest()) == 0)
                .findFirst()
                .orElse(null);
        return chosen != null || seen.aboutTexts() ? carryOut(chosen) : unseen(latest());
    }

    private @Nullable OldCell inAnotherOutput() {
        if (undecided.translated()) {
            if (!accepts && undecided.text().cameAfter(decision)) {
                return undecided;
            } else if (accepts && !overrulesTheLink()) {
                return null;
            }
        } else if (!undecided.pending() && decision.action() == Action.REJECT) {
            return null;
        }
        return unseen(latest());
    }

    /** A finished translation of this entry that came later, and that nobody saw. */
    private @Nullable OldCell newlyDelivered(List<OldCell> parts, Predicate<OldText> isNew) {
        return parts.stream()
                .filter(part -> part.finished() && (part.outcome() != Outcome.REUSED || undecided.finished()))
                .filter(part ->
                        isNew.test(part.text()) && (correction == null || !Forms.same(correction, part.forms())))
                .filter(part -> !overrulesTheLink()
                        || !Objects.equals(part.text().drop(), undecided.text().drop()))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** Whether it chose an older source's text, and twins of the current source that disagree came later. */
    private boolean isNewlyInDoubt(List<OldCell> parts, Predicate<OldText> isNew) {
        EntryIdentity candidate = decision.candidate();
        return candidate != null
                && !candidate.unit().sameSource(decision.entry().unit())
                && parts.stream().anyMatch(part -> part.reason() == Reason.AMBIGUOUS && isNew.test(part.text()));
    }

    /** An answer to a conflict or a damaged entry holds for those very texts alone, and no other answer settles one. */
    private boolean isTheSameQuestion(List<OldCell> parts, PortableDecision.Seen seen) {
        String corrected = correction == null ? "" : Forms.digest("", correction);
        return (!seen.aboutTexts() && !undecided.isAboutTexts())
                || parts.stream()
                        .filter(part -> part.translated() || part.reason() == Reason.DAMAGED)
                        .map(part -> part.text().digest())
                        .allMatch(text -> seen.texts().contains(text) || text.equals(corrected));
    }

    private @Nullable OldCell afterRedelivery(OldText changed) {
        if (correction == null && accepts) {
            return unseen(changed);
        } else if (changed.translation().finished()
                && changed.entry().sameSource(decision.entry().unit())) {
            return OldCell.decided(decision, changed, changed.translation())
                    .noting(Notices.outranked(decision.action(), correction, decision.actor()));
        }
        OldCell cell = carryOut(changed);
        return cell == null ? null : cell.noting(Notices.redelivered(changed.translation()));
    }

    /** For a text that the person never saw, which is taken only if nothing about it needs a person. */
    private @Nullable OldCell unseen(@Nullable OldText text) {
        if (text == null || correction != null || !accepts) {
            return carryOut(text);
        }
        boolean twinsDiffer = decision.lookalikes().stream()
                .flatMap(twin -> output.find(twin).stream())
                .anyMatch(twin -> twin.worthALook() && !twin.sameText(text));
        if (text.damaged()) {
            return OldCell.pending(Reason.DAMAGED, text);
        } else if (twinsDiffer) {
            return OldCell.pending(Reason.AMBIGUOUS, text);
        } else if (OldLink.wouldShipAGuess(text, output.target())) {
            return OldCell.pending(Reason.EDITED, text);
        }
        return accepted(text, text.translation().fuzzy());
    }

    private @Nullable OldCell carryOut(@Nullable OldText text) {
        if (correction != null) {
            Translation old = text == null ? Translation.of(correction) : text.translation();
            return OldCell.decided(decision, text, old.reworded(correction, false));
        } else if (decision.action() == Action.REJECT) {
            return OldCell.decided(decision, null, null);
        } else if (text != null) {
            return accepts ? accepted(text, false) : OldCell.decided(decision, text, null);
        }
        boolean leftEmpty = !candidateTexts.isEmpty() && latest() == null;
        if (leftEmpty || (!accepts && decision.candidate() == null)) {
            return OldCell.decided(decision, null, null);
        }
        return overrulesTheLink() ? OldCell.pending(Reason.AMBIGUOUS, undecided.text()) : null;
    }

    private OldCell accepted(OldText text, boolean fuzzy) {
        List<String> forms =
                output.target().reshaped(item, text.entry(), text.translation().forms());
        return OldCell.decided(decision, text, text.translation().reworded(forms, fuzzy));
    }

    private boolean overrulesTheLink() {
        return undecided.translated()
                && !undecided.pooled()
                && decision.passedOver().stream()
                        .anyMatch(entry -> output.find(entry).contains(undecided.text()));
    }

    private @Nullable OldText latest() {
        return candidateTexts.stream().filter(OldText::worthALook).findFirst().orElse(null);
    }
}
