package porekey.rekey.outcome;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import porekey.match.Candidate;
import porekey.match.Link;
import porekey.match.Matching;
import porekey.rekey.input.Drop;
import porekey.rekey.input.Export;
import porekey.rekey.input.Template;

/** One drop under its matching: turns the links, which all languages share, into this language's outcomes. */
public final class LinkedDrop {
    private final Drop drop;
    private final int pairing;
    private final Matching matching;
    private final Template template;
    private final Export fresh;
    private final DropIndex index;

    public LinkedDrop(Drop drop, int pairing, Matching matching, Template template, Export fresh) {
        this.drop = drop;
        this.pairing = pairing;
        this.matching = matching;
        this.template = template;
        this.fresh = fresh;
        index = new DropIndex(drop);
    }

    public Drop drop() {
        return drop;
    }

    /** The position of its matching in the run. */
    public int pairing() {
        return pairing;
    }

    public Link link(int item) {
        return matching.links().get(item);
    }

    public Cell judge(int item) {
        Link link = link(item);
        Offer unread = index.unread(fresh.unit(item), link);
        if (unread != null) {
            return Cell.pending(Reason.DAMAGED, unread);
        }
        return switch (link.verdict()) {
            case LINKED -> link.contenders() == 1 ? sure(item, link) : contended(item, link);
            case OPEN -> open(item, link);
            case NEW_USE -> newUse(item, link);
            case EDITED, NONE -> edited(item, link);
        };
    }

    private Cell sure(int item, Link link) {
        Offer offer = drop.offer(link.candidates().get(0).old());
        return offer.worthALook()
                ? carried(item, offer, linkedOutcome(item, offer), false)
                : leftEmpty(item, link, offer);
    }

    private Cell contended(int item, Link link) {
        int[] contenders = link.candidates().stream()
                .limit(link.contenders())
                .mapToInt(Candidate::old)
                .toArray();
        Pool pool = Pool.of(drop, contenders);
        Offer speaker = pool.speaker();
        if (speaker == null) {
            return leftEmpty(item, link, drop.offer(contenders[0]));
        } else if (pool.agree() && !pool.someEmpty()) {
            return carried(item, speaker, linkedOutcome(item, speaker), true);
        }
        return open(item, link);
    }

    private Cell open(int item, Link link) {
        Pool twins = index.twins(fresh.unit(item));
        Offer speaker = twins.speaker();
        if (speaker == null) {
            return edited(item, link);
        }
        Offer best = Objects.requireNonNullElse(firstWithText(link, offer -> sameSource(item, offer)), speaker);
        // Context may favour an obsolete twin, which the pool of live ones has not heard.
        if (!twins.agree() || !best.sameText(speaker) || best.damaged()) {
            Offer guess = commonestOfTheBest(item, link, best);
            return Cell.pending(guess.damaged() ? Reason.DAMAGED : Reason.AMBIGUOUS, guess);
        }
        return carried(item, speaker.translation().fuzzy() ? speaker : best, Outcome.REUSED, true);
    }

    /** Among twins with equal evidence, the text that most of them have is the likeliest to be right. */
    private Offer commonestOfTheBest(int item, Link link, Offer best) {
        int top = link.candidates().stream()
                .filter(each -> each.old() == best.index())
                .mapToInt(Candidate::score)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        List<Offer> tied = link.candidates().stream()
                .filter(each -> each.score() == top)
                .map(each -> drop.offer(each.old()))
                .filter(offer -> offer.worthALook() && sameSource(item, offer))
                .toList();
        Offer commonest = best;
        for (Offer offer : tied) {
            boolean more = tied.stream().filter(offer::sameText).count()
                    > tied.stream().filter(commonest::sameText).count();
            commonest = more && !best.damaged() ? offer : commonest;
        }
        return commonest;
    }

    private Cell newUse(int item, Link link) {
        Offer best = firstWithText(link, offer -> sameSource(item, offer));
        best = best == null ? index.twins(fresh.unit(item)).speaker() : best;
        return best == null ? edited(item, link) : Cell.pending(best.damaged() ? Reason.DAMAGED : Reason.NEW_USE, best);
    }

    /** Where the likeliest old entry was left empty, a clearly worse one is no reason to ask. */
    private Cell edited(int item, Link link) {
        int contenders = link.verdict() == Link.Verdict.EDITED
                ? link.contenders()
                : link.candidates().size();
        for (int i = 0; i < link.candidates().size(); i++) {
            Offer offer = drop.offer(link.candidates().get(i).old());
            if (offer.worthALook() && (i < contenders || offer.entry().obsolete())) {
                return doubtful(item, offer);
            }
        }
        Offer heldBack = index.heldBack(fresh.unit(item));
        return heldBack == null ? Cell.EMPTY : doubtful(item, heldBack);
    }

    /** An earlier output holds its pending entries empty, and their candidates as obsolete ones. */
    private Cell leftEmpty(int item, Link link, Offer empty) {
        Offer heldBack = index.heldBack(fresh.unit(item));
        heldBack = heldBack == null ? firstWithText(link, offer -> offer.entry().obsolete()) : heldBack;
        return heldBack == null
                ? Cell.untranslated(empty)
                : doubtful(item, heldBack).writing(empty.translation());
    }

    private Cell doubtful(int item, Offer offer) {
        Reason reason = sameSource(item, offer) ? Reason.AMBIGUOUS : Reason.EDITED;
        return Cell.pending(offer.damaged() ? Reason.DAMAGED : reason, offer);
    }

    private Cell carried(int item, Offer offer, Outcome outcome, boolean pooled) {
        if (offer.damaged()) {
            return Cell.pending(Reason.DAMAGED, offer);
        } else if (wouldShipAGuess(offer) && !templateHolds(item, offer)) {
            return Cell.pending(Reason.EDITED, offer);
        }
        return Cell.translated(outcome, offer, pooled);
    }

    public boolean wouldShipAGuess(Offer offer) {
        return offer.translation().fuzzy()
                && offer.translation().previous() != null
                && (template.catalog().dialect().ignoresFuzzy()
                        || drop.dialect().ignoresFuzzy());
    }

    private boolean templateHolds(int item, Offer offer) {
        return linkedOutcome(item, offer) == Outcome.KEPT
                && template.live().get(item).translation().equals(offer.translation());
    }

    private Outcome linkedOutcome(int item, Offer offer) {
        return offer.entry().key().equals(fresh.unit(item).key()) ? Outcome.KEPT : Outcome.REKEYED;
    }

    private boolean sameSource(int item, Offer offer) {
        return offer.entry().sameSource(fresh.unit(item));
    }

    private @Nullable Offer firstWithText(Link link, Predicate<Offer> wanted) {
        for (Candidate candidate : link.candidates()) {
            Offer offer = drop.offer(candidate.old());
            if (offer.worthALook() && wanted.test(offer)) {
                return offer;
            }
        }
        return null;
    }
}
