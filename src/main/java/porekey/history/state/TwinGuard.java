package porekey.history.state;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.match.Unit;
import porekey.match.place.Place;

/** Twins that came in different parts of one upload each look unique there, and so are both linked to one entry. */
final class TwinGuard {
    private final KnownExport build;
    private KnownExport.@Nullable Positions positions;
    private @Nullable Set<String> keys;

    TwinGuard(KnownExport build) {
        this.build = build;
    }

    /** Whether the winner may be another entry than the loser, and not a newer text for it. */
    synchronized boolean mayBeTwins(OfferedText loser, OfferedText winner) {
        Unit lost = loser.entry();
        Unit won = winner.entry();
        if (lost.key().equals(won.key()) || loser.sameText(winner) || loser.fromTemplate()) {
            return false;
        }
        int position = position(winner.version());
        if (position < 0) {
            return false;
        }
        Unit entry = build.entry(position).unit();
        boolean loserKeptItsKey = lost.key().equals(entry.key());
        return !won.key().equals(entry.key())
                && (!lost.obsolete() || loserKeptItsKey)
                && ((loserKeptItsKey && keys().contains(won.key()))
                        || (sharesAPath(lost, entry) && !won.locations().isEmpty() && !sharesAPath(won, entry)));
    }

    synchronized boolean has(int version) {
        return position(version) >= 0;
    }

    private int position(int version) {
        positions = positions == null ? build.positions() : positions;
        return positions.of(version);
    }

    private Set<String> keys() {
        if (keys == null) {
            keys = build.entries().stream().map(entry -> entry.unit().key()).collect(Collectors.toSet());
        }
        return keys;
    }

    private static boolean sharesAPath(Unit one, Unit other) {
        Set<String> paths =
                one.locations().stream().map(each -> Place.of(each).path()).collect(Collectors.toSet());
        return other.locations().stream()
                .anyMatch(each -> paths.contains(Place.of(each).path()));
    }
}
