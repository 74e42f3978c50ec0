package porekey.web.review;

import io.quarkus.qute.RawString;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.rekey.decision.NeighbourEntries;

/**
 * An entry next to another in its file.
 *
 * @param shared whether the other side of the comparison has this neighbour too
 */
public record Neighbour(
        Unit entry,
        boolean before,
        boolean shared,
        @Nullable RawString gloss) {

    static List<Neighbour> around(NeighbourEntries own, List<NeighbourEntries> others, ReferenceReader reader) {
        Set<String> theirs = others.stream()
                .flatMap(other -> Stream.concat(other.before().stream(), other.after().stream()))
                .map(Unit::source)
                .collect(Collectors.toSet());
        return Stream.of(true, false)
                .flatMap(before -> (before ? own.before() : own.after())
                        .stream()
                                .map(entry -> new Neighbour(
                                        entry, before, theirs.contains(entry.source()), reader.gloss(entry))))
                .toList();
    }
}
