package porekey.rekey.outcome;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import porekey.match.Twins;
import porekey.match.Unit;
import porekey.match.place.Place;
import porekey.po.Translation;
import porekey.rekey.input.Drop;
import porekey.rekey.input.Export;

/** Makes one cell of what several drops for one path say of an entry. */
final class Merge {
    private Merge() {}

    /**
     * What each drop says, earliest first. In a partial drop a twin looks unique, so its link is left out where a
     * fuller drop has that very entry among its twins and knows better.
     */
    static List<Cell> parts(List<LinkedDrop> drops, int item) {
        List<Cell> alone = drops.stream().map(drop -> drop.judge(item)).toList();
        return alone.stream()
                .filter(part -> IntStream.range(0, drops.size())
                        .noneMatch(other -> knowsBetter(drops.get(other).drop(), alone.get(other), part)))
                .toList();
    }

    static Cell of(List<Cell> parts, Export fresh, int item, boolean laterWins) {
        Unit entry = fresh.unit(item);
        Cell best = parts.get(0);
        for (Cell part : parts) {
            best = standing(part) >= standing(best) ? part : best;
        }
        var comments = new LinkedHashSet<String>();
        boolean disputed = false;
        for (Cell part : parts) {
            if (!part.outcome().translated() || !best.outcome().translated()) {
                continue;
            }
            Drop drop = part.offer().drop();
            if (standing(part) == standing(best) && (laterWins || (drop != null && drop.winsOverEarlier()))) {
                disputed = false;
            }
            if (part.offer().sameText(best.offer())) {
                comments.addAll(part.offer().translation().comments());
            } else if (standing(part) == standing(best)) {
                disputed = true;
            }
        }
        if (disputed) {
            return Cell.pending(Reason.CONFLICT, best.offer());
        }
        for (Cell part : parts) {
            if (mayBeTwins(part, best, fresh, entry)) {
                // Not ambiguous: a decision could not tell the two apart in another language.
                return Cell.pending(Reason.CONFLICT, part.offer());
            }
        }
        // A later delivery that could not be read may hold a correction.
        Cell last = parts.get(parts.size() - 1);
        if (last.reason() == Reason.DAMAGED && last.offer().entry().sameSource(entry)) {
            return last.writing(best.outcome().translated() ? best.written() : null);
        }
        Translation text = best.written();
        return text == null || text.comments().containsAll(comments)
                ? best
                : best.writing(new Translation(
                        text.forms(), text.fuzzy(), List.copyOf(comments), text.previous(), null, text.spelling()));
    }

    /**
     * Whether the winner may be another entry than the loser, not a newer text for it. Twins that came in different
     * drops each look unique there.
     */
    private static boolean mayBeTwins(Cell loser, Cell winner, Export fresh, Unit entry) {
        if (!loser.outcome().translated()
                || !winner.outcome().translated()
                || winner.outcome() == Outcome.KEPT
                || loser.offer().sameText(winner.offer())) {
            return false;
        }
        Unit lost = loser.offer().entry();
        Unit won = winner.offer().entry();
        return (!lost.obsolete() || loser.outcome() == Outcome.KEPT)
                && !lost.key().equals(won.key())
                && (winner.outcome() == Outcome.REUSED
                        || (loser.outcome() == Outcome.KEPT && fresh.hasKey(won.key()))
                        || (sharesAPath(lost, entry) && !won.locations().isEmpty() && !sharesAPath(won, entry)));
    }

    private static boolean sharesAPath(Unit one, Unit other) {
        Set<String> paths =
                one.locations().stream().map(each -> Place.of(each).path()).collect(Collectors.toSet());
        return other.locations().stream()
                .anyMatch(each -> paths.contains(Place.of(each).path()));
    }

    private static boolean knowsBetter(Drop fuller, Cell its, Cell part) {
        Drop partial = part.outcome() == Outcome.REKEYED || part.outcome() == Outcome.REUSED
                ? part.offer().drop()
                : null;
        Offer other = its.origin();
        if (partial == null || other == null || its.outcome() == Outcome.REUSED) {
            return false;
        }
        Unit entry = part.offer().entry();
        Twins twins = fuller.export().twins();
        return twins.count(entry.text()) > partial.export().twins().count(entry.text())
                && (its.reason() == Reason.AMBIGUOUS || !other.entry().key().equals(entry.key()))
                && fuller.export().finder().hasKey(entry);
    }

    /** A sure link outranks a doubt, but a doubt outranks a reuse: a partial drop lacks the twins that disagree. */
    private static int standing(Cell cell) {
        int standing = switch (cell.outcome()) {
            case UNTRANSLATED -> cell.origin() == null ? 0 : 1;
            case PENDING -> cell.reason() == Reason.AMBIGUOUS ? 4 : 2;
            case REUSED -> 3;
            case KEPT, REKEYED, REVIEWED -> cell.fuzzy() ? 5 : 6;
        };
        boolean obsolete = cell.origin() != null && cell.origin().entry().obsolete();
        return 2 * standing - (obsolete ? 1 : 0);
    }
}
