package porekey.rekey.upgrade.released;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.history.Export;
import porekey.history.Reason;
import porekey.history.state.Outcome;
import porekey.match.Unit;
import porekey.match.place.Place;
import porekey.rekey.input.Drop;

/** Makes one cell of what several drops say of an entry. Release 1.0 knew no base, so it compared the drops alone. */
record OldMerge(Export fresh, Unit entry, boolean laterWins) {
    /** What each drop says, oldest first, less a link to a twin that a fuller drop knows better. */
    static List<OldCell> parts(List<OldLink> links) {
        List<OldCell> alone = links.stream().map(OldLink::read).toList();
        return IntStream.range(0, links.size())
                .filter(part -> IntStream.range(0, links.size())
                        .noneMatch(other -> knowsBetter(
                                links.get(other).drop(),
                                alone.get(other),
                                links.get(part).drop(),
                                alone.get(part))))
                .mapToObj(alone::get)
                .toList();
    }

    OldCell of(List<OldCell> parts) {
        OldCell best = parts.stream()
                .reduce((earlier, later) -> rank(later) >= rank(earlier) ? later : earlier)
                .orElseThrow();
        List<OldCell> translated =
                best.translated() ? parts.stream().filter(OldCell::translated).toList() : List.of();
        if (isDisputed(best, translated)) {
            return OldCell.pending(Reason.CONFLICT, best.text());
        }
        for (OldCell part : translated) {
            if (mayBeTwins(part, best)) {
                return OldCell.pending(Reason.CONFLICT, part.text());
            }
        }
        // A later delivery that could not be read may hold a correction.
        OldCell last = parts.get(parts.size() - 1);
        return last.reason() == Reason.DAMAGED && last.text().entry().sameSource(entry)
                ? last.writing(best.translated() ? best.written() : null)
                : best;
    }

    private boolean isDisputed(OldCell best, List<OldCell> translated) {
        boolean disputed = false;
        for (OldCell part : translated) {
            if (rank(part) == rank(best)) {
                Drop drop = part.text().drop();
                boolean wins = laterWins || (drop != null && drop.delivery().laterWins());
                disputed = (disputed && !wins) || !part.text().sameText(best.text());
            }
        }
        return disputed;
    }

    /** Twins that came in different drops each look unique there. */
    private boolean mayBeTwins(OldCell loser, OldCell winner) {
        Unit lost = loser.text().entry();
        Unit won = winner.text().entry();
        return winner.outcome() != Outcome.KEPT
                && !loser.text().sameText(winner.text())
                && (!lost.obsolete() || loser.outcome() == Outcome.KEPT)
                && !lost.key().equals(won.key())
                && (winner.outcome() == Outcome.REUSED
                        || (loser.outcome() == Outcome.KEPT && fresh.hasKey(won.key()))
                        || (sharesAPath(lost) && !won.locations().isEmpty() && !sharesAPath(won)));
    }

    private boolean sharesAPath(Unit other) {
        return paths(other).anyMatch(paths(entry).collect(Collectors.toSet())::contains);
    }

    private static Stream<String> paths(Unit unit) {
        return unit.locations().stream().map(each -> Place.of(each).path());
    }

    private static boolean knowsBetter(OldDrop fuller, OldCell its, OldDrop partial, OldCell part) {
        OldText other = its.origin();
        boolean underAnotherKey = part.outcome() == Outcome.REKEYED || part.outcome() == Outcome.REUSED;
        if (!underAnotherKey || other == null || its.outcome() == Outcome.REUSED) {
            return false;
        }
        Unit linked = part.text().entry();
        return fuller.twinCount(linked) > partial.twinCount(linked)
                && (its.reason() == Reason.AMBIGUOUS || !other.entry().key().equals(linked.key()))
                && fuller.hasKeyAndSourceOf(linked);
    }

    /** A sure link outranks a doubt about twins, and that a reuse. Among equals, a live entry outranks an obsolete one. */
    private static int rank(OldCell cell) {
        OldText origin = cell.origin();
        int rank = switch (cell.outcome()) {
            case UNTRANSLATED -> origin == null ? 0 : 1;
            case PENDING -> cell.reason() == Reason.AMBIGUOUS ? 4 : 2;
            case REUSED -> 3;
            case KEPT, REKEYED, REVIEWED -> cell.fuzzy() ? 5 : 6;
        };
        return 2 * rank - (origin != null && origin.entry().obsolete() ? 1 : 0);
    }
}
