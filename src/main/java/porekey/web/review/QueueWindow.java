package porekey.web.review;

import io.quarkus.qute.RawString;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.history.Reason;
import porekey.match.Unit;
import porekey.rekey.Result;

/**
 * The part of a queue around the item in hand.
 *
 * @param position of that item, from 1; 0 if it is not in the queue
 */
public record QueueWindow(
        List<Stop> stops,
        int position,
        int total,
        @Nullable Integer previous,
        @Nullable Integer next) {
    private static final int BEHIND = 15;
    private static final int AHEAD = 35;

    public record Stop(
            int item,
            Unit entry,
            @Nullable Reason reason,
            @Nullable RawString gloss,
            boolean current) {
        /** The end of its location, which tells twins apart. */
        public String place() {
            String location =
                    entry.locations().isEmpty() ? "" : entry.locations().get(0);
            return location.substring(location.lastIndexOf('/') + 1);
        }
    }

    /** The ids in the queue must rise. */
    static QueueWindow around(int item, int[] queue, ReferenceReader reader) {
        int found = Arrays.binarySearch(queue, item);
        int at = found >= 0 ? found : -found - 1;
        int after = found >= 0 ? at + 1 : at;
        List<Stop> stops = Arrays.stream(queue, Math.max(0, at - BEHIND), Math.min(queue.length, at + AHEAD))
                .mapToObj(each -> stop(each, reader, each == item))
                .toList();
        return new QueueWindow(
                stops,
                Math.max(0, found + 1),
                queue.length,
                at > 0 ? queue[at - 1] : null,
                after < queue.length ? queue[after] : null);
    }

    private static Stop stop(int item, ReferenceReader reader, boolean current) {
        Result result = reader.result();
        Reason reason = result.files().stream()
                .map(file -> file.cell(item).reason())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new Stop(item, result.entries().get(item), reason, reader.hint(item), current);
    }
}
