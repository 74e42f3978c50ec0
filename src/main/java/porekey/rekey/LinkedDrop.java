package porekey.rekey;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import porekey.match.Candidate;
import porekey.match.Link;
import porekey.match.Matching;
import porekey.match.Unit;
import porekey.po.Translation;

/** One drop under its matching: turns the links, which all languages share, into this language's outcomes. */
final class LinkedDrop {
    private static final int REMEMBERED_FROM = 16;

    private final Drop drop;
    private final int pairing;
    private final Matching matching;
    private final Template template;
    private final Export fresh;
    // Obsolete entries by their own source, and by the one that their #| line names; see ObsoleteEntries.
    private final Map<String, Integer> heldBackFor = new HashMap<>();
    // Damaged entries whose source is lost, by their key and by their locations.
    private final Map<List<String>, Integer> sourceless = new HashMap<>();
    private final Map<String, Pool> largePools = new ConcurrentHashMap<>();

    /**
     * Old entries of which any may be the one.
     *
     * @param speaker one with text, if any has; a flagged one first, since only a person clears a flag
     */
    private record Pool(@Nullable Offer speaker, boolean agree, boolean someEmpty) {
        static Pool of(Drop drop, int[] members) {
            Offer speaker = null;
            boolean agree = true;
            boolean someEmpty = false;
            for (int member : members) {
                Offer offer = drop.offer(member);
                if (offer.worthALook()) {
                    agree &= !offer.damaged() && (speaker == null || speaker.sameText(offer));
                    speaker = speaker == null
                                    || (offer.translation().fuzzy()
                                            && !speaker.translation().fuzzy())
                            ? offer
                            : speaker;
                } else {
                    someEmpty = true;
                }
            }
            return new Pool(speaker, agree, someEmpty);
        }
    }

    LinkedDrop(Drop drop, int pairing, Matching matching, Template template, Export fresh) {
        this.drop = drop;
        this.pairing = pairing;
        this.matching = matching;
        this.template = template;
        this.fresh = fresh;
        for (int old = 0; old < drop.export().size(); old++) {
            Translation translation = drop.translations().get(old);
            Unit entry = drop.export().unit(old);
            if (translation.damage() != null && entry.source().isEmpty()) {
                sourceless.putIfAbsent(List.of(entry.key()), old);
                if (!entry.locations().isEmpty()) {
                    sourceless.putIfAbsent(entry.locations(), old);
                }
            } else if (entry.obsolete() && translation.hasText()) {
                Translation.Previous named = translation.previous();
                heldBackFor.putIfAbsent(entry.source(), old);
                if (named != null && named.id() != null) {
                    heldBackFor.putIfAbsent(Unit.normalize(named.id()), old);
                }
            }
        }
    }

    Drop drop() {
        return drop;
    }

    /** The position of its matching in the run. */
    int pairing() {
        return pairing;
    }

    Link link(int item) {
        return matching.links().get(item);
    }

    Cell judge(int item) {
        Link link = link(item);
        Offer unread = unread(item, link);
        if (unread != null) {
            return Cell.pending(Reason.DAMAGED, unread);
        }
        return switch (link.verdict()) {
            case LINKED -> link.contenders() == 1 ? sure(item, link) : contended(item, link);
            case OPEN -> open(item, link);
            case NEW_USE -> newUse(item, link);
            case EDITED -> edited(item, link);
            case NONE -> edited(item, link);
        };
    }

    /** An entry that lost its source is no twin to the matcher, so another may have looked unique. */
    private @Nullable Offer unread(int item, Link link) {
        if (sourceless.isEmpty()) {
            return null;
        }
        Unit entry = fresh.unit(item);
        Integer old = sourceless.get(List.of(entry.key()));
        boolean placed = link.verdict() == Link.Verdict.LINKED
                && drop.export()
                        .unit(link.candidates().get(0).old())
                        .locations()
                        .equals(entry.locations());
        old = old != null || placed || link.verdict() == Link.Verdict.NONE ? old : sourceless.get(entry.locations());
        return old == null ? null : drop.offer(old);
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
        Pool twins = twins(item);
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
        best = best == null ? twins(item).speaker() : best;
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
        Offer heldBack = heldBack(item);
        return heldBack == null ? Cell.EMPTY : doubtful(item, heldBack);
    }

    /** An earlier output holds its pending entries empty, and their candidates as obsolete ones. */
    private Cell leftEmpty(int item, Link link, Offer empty) {
        Offer heldBack = heldBack(item);
        heldBack = heldBack == null ? firstWithText(link, offer -> offer.entry().obsolete()) : heldBack;
        return heldBack == null
                ? Cell.untranslated(empty)
                : doubtful(item, heldBack).writing(empty.translation());
    }

    private @Nullable Offer heldBack(int item) {
        Integer old = heldBackFor.get(fresh.unit(item).source());
        return old == null ? null : drop.offer(old);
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

    boolean wouldShipAGuess(Offer offer) {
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

    private Pool twins(int item) {
        String text = fresh.unit(item).text();
        return drop.export().twins().count(text) < REMEMBERED_FROM
                ? pool(text)
                : largePools.computeIfAbsent(text, this::pool);
    }

    /** Obsolete twins count only where there is no live one. */
    private Pool pool(String text) {
        int[] all = drop.export().twins().of(text);
        int[] live = Arrays.stream(all)
                .filter(old -> !drop.export().unit(old).obsolete())
                .toArray();
        return Pool.of(drop, live.length > 0 ? live : all);
    }
}
