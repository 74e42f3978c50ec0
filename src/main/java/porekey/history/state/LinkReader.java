package porekey.history.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.history.OfferedText;
import porekey.history.Reason;
import porekey.history.StringLink;
import porekey.match.Candidate;
import porekey.match.Link;
import porekey.match.Unit;

/** What one link, which all languages share, gives a version that has no text of its own in this one. */
final class LinkReader {
    private final States states;
    private final StringLink stringLink;
    private final Link link;
    private final Unit entry;

    LinkReader(States states, StringLink stringLink) {
        this.states = states;
        this.stringLink = stringLink;
        link = stringLink.link();
        entry = states.history().firstEntry(stringLink.version()).unit();
    }

    State read() {
        return switch (link.verdict()) {
            case LINKED -> states.history().isSelf(stringLink) ? leftEmpty() : contended();
            case OPEN -> open();
            case NEW_USE -> newUse();
            case EDITED, NONE -> edited();
        };
    }

    /** Whether a candidate came with this text. Where it is in conflict with the template, the drop's text counts. */
    boolean offers(OfferedText text) {
        return link.candidates().stream()
                .map(this::text)
                .flatMap(each -> each.rivals().isEmpty()
                        ? Stream.ofNullable(each.offer())
                        : Stream.concat(Stream.ofNullable(each.offer()), each.rivals().stream())
                                .filter(offer -> !offer.fromTemplate()))
                .anyMatch(text::sameText);
    }

    private State contended() {
        List<CandidateText> contenders = link.candidates().stream()
                .limit(link.contenders())
                .map(this::text)
                .toList();
        TwinPool pool = TwinPool.of(contenders);
        OfferedText representative = pool.representative();
        if (representative == null) {
            return leftEmpty();
        } else if (pool.agree() && !pool.someEmpty() && sameSource(representative)) {
            boolean linked = contenders.stream().noneMatch(CandidateText::reused);
            return pool.offering(representative, linked, contenders.size() > 1 || !linked);
        }
        return contenders.size() == 1 ? doubtful(representative) : open();
    }

    private State open() {
        TwinPool twins = states.twins(stringLink);
        OfferedText representative = twins.representative();
        if (representative == null) {
            return edited();
        }
        OfferedText best = Objects.requireNonNullElse(first(this::sameSource), representative);
        // Context may favour an obsolete twin, which the pool of live ones has not heard.
        if (!twins.agree() || !best.sameText(representative) || best.damaged() || !sameSource(representative)) {
            return doubtful(commonestOfTheBest(best));
        }
        if (leftEmptyInFront()) {
            // A lower margin would have linked that entry and finished nothing, and a higher one must not finish more.
            OfferedText heldBack = Optional.ofNullable(states.heldBack(entry)).orElseGet(() -> first(this::isHeldBack));
            if (heldBack != null || !repeatsTheLikeliest(best)) {
                return doubtful(heldBack == null ? best : heldBack);
            }
        }
        return twins.offering(representative.translation().fuzzy() ? representative : best, false, true);
    }

    private boolean leftEmptyInFront() {
        List<Candidate> candidates = link.candidates();
        return text(candidates.get(0)).offer() == null
                && (candidates.size() == 1
                        || candidates.get(0).score() > candidates.get(1).score());
    }

    /** An entry that a file has twice is one string, whichever copy holds the text. */
    private boolean repeatsTheLikeliest(OfferedText offer) {
        Unit likeliest = states.history().entry(link.candidates().get(0).old()).unit();
        return offer.entry().key().equals(likeliest.key()) && !offer.entry().isInAnotherCatalogThan(likeliest);
    }

    /** Among twins with equal evidence, the text that most of them have is the likeliest to be right. */
    private OfferedText commonestOfTheBest(OfferedText best) {
        var tied = new ArrayList<OfferedText>();
        int top = 0;
        for (Candidate candidate : link.candidates()) {
            OfferedText offer = text(candidate).offer();
            if (offer != null && sameSource(offer) && (tied.isEmpty() || candidate.score() == top)) {
                top = candidate.score();
                tied.add(offer);
            }
        }
        OfferedText commonest = best;
        for (OfferedText offer : tied) {
            boolean more = tied.stream().filter(offer::sameText).count()
                    > tied.stream().filter(commonest::sameText).count();
            commonest = more && !best.damaged() ? offer : commonest;
        }
        return commonest;
    }

    private State newUse() {
        OfferedText best = first(this::sameSource);
        best = best == null ? states.twins(stringLink).representative() : best;
        return best == null ? edited() : State.Question.of(Reason.NEW_USE, best);
    }

    /** Where the likeliest old entry was left empty, a clearly worse one is no reason to ask. */
    private State edited() {
        int contenders = link.verdict() == Link.Verdict.EDITED
                ? link.contenders()
                : link.candidates().size();
        for (int i = 0; i < link.candidates().size(); i++) {
            OfferedText offer = text(link.candidates().get(i)).offer();
            if (offer != null && (i < contenders || isHeldBack(offer))) {
                return doubtful(offer);
            }
        }
        return State.Untranslated.NOTHING;
    }

    /** An earlier output holds its pending entries empty, and their candidates as obsolete ones. */
    private State leftEmpty() {
        OfferedText heldBack = first(this::isHeldBack);
        return heldBack == null ? State.Untranslated.NOTHING : doubtful(heldBack);
    }

    private boolean isHeldBack(OfferedText offer) {
        return offer.entry().obsolete() && !states.scope().isBetweenBuilds(stringLink);
    }

    private State doubtful(OfferedText offer) {
        return State.Question.of(sameSource(offer) ? Reason.AMBIGUOUS : Reason.EDITED, offer);
    }

    private boolean sameSource(OfferedText offer) {
        return offer.entry().sameSource(entry);
    }

    private CandidateText text(Candidate candidate) {
        return states.candidate(
                stringLink, states.history().entry(candidate.old()).version());
    }

    private @Nullable OfferedText first(Predicate<OfferedText> wanted) {
        for (Candidate candidate : link.candidates()) {
            OfferedText offer = text(candidate).offer();
            if (offer != null && wanted.test(offer)) {
                return offer;
            }
        }
        return null;
    }
}
