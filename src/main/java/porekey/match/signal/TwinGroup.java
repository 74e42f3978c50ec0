package porekey.match.signal;

import java.util.List;
import java.util.stream.IntStream;
import porekey.match.Twins;

/** The new and the old entries that have one source; neither list is empty. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and there may be a million
public record TwinGroup(int[] fresh, int[] old) {

    /** In the order of the new file. */
    public static List<TwinGroup> all(Twins oldTwins, Twins freshTwins) {
        return IntStream.range(0, freshTwins.groups())
                .parallel()
                .mapToObj(freshTwins::members)
                .map(fresh -> new TwinGroup(
                        fresh, oldTwins.of(freshTwins.units().get(fresh[0]).text())))
                .filter(group -> group.old().length > 0)
                .toList();
    }

    public boolean isUnique() {
        return fresh.length == 1 && old.length == 1;
    }
}
