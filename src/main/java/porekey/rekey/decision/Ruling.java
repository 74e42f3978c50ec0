package porekey.rekey.decision;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.po.Translation;
import porekey.rekey.Quote;
import porekey.rekey.input.Drop;
import porekey.rekey.outcome.Cell;
import porekey.rekey.outcome.Forms;
import porekey.rekey.outcome.Offer;
import porekey.rekey.outcome.Outcome;
import porekey.rekey.outcome.Reason;
import porekey.rekey.outcome.Target;

/** Whether one decision holds for one entry of one output, and what it makes of it. */
public final class Ruling {
    private final Target target;
    private final int item;
    private final Cell baseline;
    private final Decision decision;
    private final @Nullable List<String> correction;
    private final List<Offer> offers;

    private Ruling(Target target, int item, Cell baseline, Decision decision) {
        this.target = target;
        this.item = item;
        this.baseline = baseline;
        this.decision = decision;
        correction = decision.translations().get(target.path());
        offers = decision.candidate() == null ? List.of() : target.offers(decision.candidate());
    }

    /** The latest decision that was made for this very file comes first, then the latest that reaches it. */
    public static Cell apply(Target target, int item, Cell baseline, List<Decision> oldestFirst) {
        for (boolean madeForIt : new boolean[] {true, false}) {
            for (int i = oldestFirst.size() - 1; i >= 0; i--) {
                Decision decision = oldestFirst.get(i);
                Decision.Seen seen = decision.files().get(target.path());
                if (madeForIt ? seen != null : seen == null && reaches(decision, baseline)) {
                    var ruling = new Ruling(target, item, baseline, decision);
                    Cell cell = seen == null ? ruling.inAnotherFile() : ruling.inItsOwnFile(seen);
                    if (cell != null) {
                        return target.finish(item, cell);
                    }
                }
            }
        }
        return baseline;
    }

    /** The digests of the translations that the template and the drops have for the entry itself. */
    static List<String> texts(List<Cell> parts) {
        return parts.stream()
                .filter(part -> part.outcome().translated() || part.reason() == Reason.DAMAGED)
                .map(part -> part.offer().textDigest())
                .distinct()
                .toList();
    }

    private static boolean isEntry(Offer offer, Identity entry) {
        Drop drop = offer.drop();
        return drop != null && drop.export().finder().find(entry).orElse(-1) == offer.index();
    }

    private static boolean reaches(Decision decision, Cell baseline) {
        Reason reason = baseline.reason();
        return switch (decision.reach()) {
            case NOWHERE_ELSE -> false;
            case WHEREVER_PENDING ->
                reason == null
                        ? baseline.outcome() == Outcome.REKEYED && decision.action() == Action.ACCEPT
                        : !reason.aboutTexts();
            case EVERYWHERE -> reason == null || !reason.aboutTexts();
        };
    }

    private @Nullable Cell inItsOwnFile(Decision.Seen seen) {
        List<Cell> parts = target.parts(item);
        Cell delivered = newlyDelivered(parts, seen);
        if (delivered != null && (correction != null || decision.action() != Action.ACCEPT)) {
            return outranked(baseline.finished() ? baseline : delivered);
        } else if (delivered != null || !sameQuestion(parts, seen) || newlyInDoubt(parts, seen)) {
            return null;
        }
        Offer changed = offers.stream()
                .filter(offer -> offer.worthALook() && offer.deliveredAfter(decision.asOf()))
                .filter(offer -> !seen.chosen().contains(offer.textDigest()) && !seen.knows(offer))
                .findFirst()
                .orElse(null);
        if (changed != null) {
            return afterRedelivery(changed);
        }
        Offer chosen = Stream.concat(offers.stream(), Stream.ofNullable(target.own(item)))
                .filter(offer -> seen.chosen().indexOf(offer.textDigest()) == 0)
                .findFirst()
                .orElse(null);
        // Of several texts in conflict, one that was not on offer here was not chosen here.
        return chosen != null || seen.aboutTexts() ? carryOut(chosen) : unseen(latest());
    }

    private @Nullable Cell inAnotherFile() {
        if (baseline.outcome().translated()) {
            if (decision.action() != Action.ACCEPT && baseline.offer().deliveredAfter(decision.asOf())) {
                return outranked(baseline);
            } else if (decision.action() == Action.ACCEPT && !linkIsOverruled()) {
                return null;
            }
        } else if (!baseline.pending() && decision.action() == Action.REJECT) {
            return null;
        }
        return unseen(latest());
    }

    /** Paid work is never blanked: a finished translation of this entry that came later, and that nobody saw. */
    private @Nullable Cell newlyDelivered(List<Cell> parts, Decision.Seen seen) {
        Cell found = null;
        for (Cell part : parts) {
            // A partial drop that has one twin says "reused" of all the others.
            if (part.finished()
                    && (part.outcome() != Outcome.REUSED || baseline.finished())
                    && part.offer().deliveredAfter(decision.asOf())
                    && !seen.knows(part.offer())
                    && !(correction != null && Forms.same(correction, part.forms()))
                    && !(linkIsOverruled()
                            && part.offer().drop() == baseline.offer().drop())) {
                found = part;
            }
        }
        return found;
    }

    /** Whether translations of the current source came later that nobody saw, and that disagree among themselves. */
    private boolean newlyInDoubt(List<Cell> parts, Decision.Seen seen) {
        return decision.candidate() != null
                && !decision.candidate().unit().sameSource(decision.entry().unit())
                && parts.stream()
                        .anyMatch(part -> part.reason() == Reason.AMBIGUOUS
                                && part.offer().deliveredAfter(decision.asOf())
                                && !seen.knows(part.offer()));
    }

    /** An answer to a conflict or a damaged entry holds for those very texts alone, and no other answer settles one. */
    private boolean sameQuestion(List<Cell> parts, Decision.Seen seen) {
        if (!seen.aboutTexts()
                && (baseline.reason() == null || !baseline.reason().aboutTexts())) {
            return true;
        }
        String corrected = correction == null ? "" : Forms.digest("", correction);
        return texts(parts).stream().allMatch(text -> seen.texts().contains(text) || text.equals(corrected));
    }

    private @Nullable Cell afterRedelivery(Offer changed) {
        if (correction == null && decision.action() == Action.ACCEPT) {
            return unseen(changed);
        } else if (changed.translation().finished()
                && changed.entry().sameSource(target.plan().fresh().unit(item))) {
            return Cell.decided(decision, changed, changed.translation()).noting(outrankedNotice());
        }
        Cell cell = carryOut(changed);
        return cell == null
                ? null
                : cell.noting("its old translation was delivered again as "
                        + Quote.of(changed.translation().forms())
                        + ", but not as a finished translation of the current source, so the decision stands");
    }

    /** Applies the decision to a text that the person never saw, if nothing about that text needs a person. */
    private @Nullable Cell unseen(@Nullable Offer offer) {
        if (offer == null || correction != null || decision.action() != Action.ACCEPT) {
            return carryOut(offer);
        }
        boolean twinsDiffer = decision.lookalikes().stream()
                .flatMap(twin -> target.offers(twin).stream())
                .anyMatch(twin -> twin.worthALook() && !twin.sameText(offer));
        if (offer.damaged()) {
            return Cell.pending(Reason.DAMAGED, offer);
        } else if (twinsDiffer) {
            return Cell.pending(Reason.AMBIGUOUS, offer)
                    .noting("the twins that agreed when " + decision.actor() + " chose between them differ here");
        } else if (target.drops().get(0).wouldShipAGuess(offer)) {
            return Cell.pending(Reason.EDITED, offer);
        }
        return Cell.decided(
                decision,
                offer,
                written(offer, target.reshaped(item, offer), offer.translation().fuzzy()));
    }

    private @Nullable Cell carryOut(@Nullable Offer offer) {
        if (correction != null) {
            return Cell.decided(decision, offer, written(offer, correction, false));
        } else if (decision.action() == Action.REJECT) {
            return Cell.decided(decision, null, null);
        } else if (offer == null) {
            return withoutCandidate();
        }
        boolean accepted = decision.action() == Action.ACCEPT;
        return Cell.decided(decision, offer, accepted ? written(offer, target.reshaped(item, offer), false) : null);
    }

    /** A file that lacks the chosen candidate stays pending; one whose link was overruled becomes so. */
    private @Nullable Cell withoutCandidate() {
        boolean leftEmpty = !offers.isEmpty() && latest() == null;
        if (leftEmpty || (decision.action() == Action.RETRANSLATE && decision.candidate() == null)) {
            return Cell.decided(decision, null, null);
        }
        return linkIsOverruled() ? Cell.pending(Reason.AMBIGUOUS, baseline.offer()) : null;
    }

    private boolean linkIsOverruled() {
        return baseline.outcome().translated()
                && !baseline.pooled()
                && decision.passedOver().stream().anyMatch(entry -> isEntry(baseline.offer(), entry));
    }

    private @Nullable Offer latest() {
        return offers.stream().filter(Offer::worthALook).findFirst().orElse(null);
    }

    private Cell outranked(Cell delivered) {
        return delivered.noting(outrankedNotice());
    }

    private String outrankedNotice() {
        String what = correction != null
                ? "correction to " + Quote.of(correction)
                : decision.action() == Action.REJECT ? "rejection" : "request to retranslate";
        return "a later delivery outranks the " + what + " by " + decision.actor();
    }

    private static Translation written(@Nullable Offer offer, List<String> forms, boolean fuzzy) {
        Translation old = offer == null ? Translation.of(forms) : offer.translation();
        return new Translation(forms, fuzzy, old.comments(), null, null, old.spelling());
    }
}
