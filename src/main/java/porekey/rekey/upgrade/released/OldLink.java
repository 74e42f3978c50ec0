package porekey.rekey.upgrade.released;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import porekey.history.Reason;
import porekey.history.state.Outcome;
import porekey.match.Link;
import porekey.match.Unit;
import porekey.rekey.input.Drop;
import porekey.rekey.output.RunOutput;

/** What one drop alone gives one template entry. */
record OldLink(OldDrop drop, Link link, RunOutput output, int item) {
    OldCell read() {
        OldText sourceless = drop.sourceless(entry(), link);
        if (sourceless != null) {
            return OldCell.pending(Reason.DAMAGED, sourceless);
        }
        return switch (link.verdict()) {
            case LINKED -> linked();
            case OPEN -> open();
            case NEW_USE -> newUse();
            case EDITED, NONE -> edited();
        };
    }

    Stream<OldText> candidates() {
        return link.candidates().stream().map(candidate -> drop.text(candidate.old()));
    }

    /** Whether it is a fuzzy guess, in a game that would show it. */
    static boolean wouldShipAGuess(OldText text, RunOutput output) {
        Drop from = text.drop();
        return text.translation().fuzzy()
                && text.translation().previous() != null
                && (output.dialect().ignoresFuzzy()
                        || (from != null && from.dialect().ignoresFuzzy()));
    }

    private OldCell linked() {
        List<OldText> contenders = candidates().limit(link.contenders()).toList();
        OldDrop.Pool pool = OldDrop.pool(contenders);
        OldText text = pool.representative();
        if (text == null) {
            return leftEmpty(contenders.get(0));
        }
        return contenders.size() == 1 || (pool.agree() && !pool.someEmpty())
                ? carried(text, hasThisKey(text) ? Outcome.KEPT : Outcome.REKEYED, contenders.size() > 1)
                : open();
    }

    private OldCell open() {
        OldDrop.Pool twins = drop.twins(entry());
        OldText representative = twins.representative();
        if (representative == null) {
            return edited();
        }
        OldText best = first(this::sameSource).orElse(representative);
        if (!twins.agree() || !best.sameText(representative) || best.damaged()) {
            return doubtful(best);
        }
        return carried(representative.translation().fuzzy() ? representative : best, Outcome.REUSED, true);
    }

    private OldCell newUse() {
        OldText best = first(this::sameSource).orElse(drop.twins(entry()).representative());
        return best == null ? edited() : OldCell.pending(best.damaged() ? Reason.DAMAGED : Reason.NEW_USE, best);
    }

    private OldCell edited() {
        int contenders = link.verdict() == Link.Verdict.EDITED
                ? link.contenders()
                : link.candidates().size();
        return candidates()
                .limit(contenders)
                .filter(OldText::worthALook)
                .findFirst()
                .or(() -> first(text -> text.entry().obsolete()))
                .or(() -> Optional.ofNullable(drop.heldBackFor(entry())))
                .map(this::doubtful)
                .orElse(OldCell.untranslated(null));
    }

    private OldCell leftEmpty(OldText empty) {
        return Optional.ofNullable(drop.heldBackFor(entry()))
                .or(() -> first(text -> text.entry().obsolete()))
                .map(heldBack -> doubtful(heldBack).writing(empty.translation()))
                .orElse(OldCell.untranslated(empty));
    }

    private OldCell doubtful(OldText text) {
        Reason reason = sameSource(text) ? Reason.AMBIGUOUS : Reason.EDITED;
        return OldCell.pending(text.damaged() ? Reason.DAMAGED : reason, text);
    }

    private OldCell carried(OldText text, Outcome outcome, boolean pooled) {
        if (text.damaged()) {
            return OldCell.pending(Reason.DAMAGED, text);
        }
        boolean templateHoldsIt = hasThisKey(text)
                && output.template().live().get(item).translation().equals(text.translation());
        return wouldShipAGuess(text, output) && !templateHoldsIt
                ? OldCell.pending(Reason.EDITED, text)
                : OldCell.translated(outcome, text, pooled);
    }

    private Optional<OldText> first(Predicate<OldText> wanted) {
        return candidates().filter(OldText::worthALook).filter(wanted).findFirst();
    }

    private boolean hasThisKey(OldText text) {
        return text.entry().key().equals(entry().key());
    }

    private boolean sameSource(OldText text) {
        return text.entry().sameSource(entry());
    }

    private Unit entry() {
        return output.fresh().unit(item);
    }
}
