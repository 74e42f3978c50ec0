package porekey.request;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.problem.Rejection;

/**
 * Which page of a list is wanted. A cursor names the last item seen, not an offset, so that items which leave the list
 * meanwhile (as decided ones do) make nobody skip others.
 */
public record Paging(int limit, @Nullable Long after) {
    public static final int DEFAULT_LIMIT = 50;
    public static final int MAX_LIMIT = 1000;

    /** From a query's own words. A limit above the largest is lowered to it. */
    public static Paging of(@Nullable String limit, @Nullable String cursor) {
        if (limit != null && !limit.matches("|0*[1-9][0-9]{0,17}")) {
            throw Rejection.badRequest("limit must be a whole number from 1 to " + MAX_LIMIT + ".");
        }
        if (cursor != null && !cursor.matches("[0-9]{0,18}")) {
            throw Rejection.badRequest("cursor must be the 'next' of an earlier page.");
        }
        return new Paging(
                limit == null || limit.isEmpty() ? DEFAULT_LIMIT : (int) Math.min(Long.parseLong(limit), MAX_LIMIT),
                cursor == null || cursor.isEmpty() ? null : Long.valueOf(cursor));
    }

    public static Paging first(int limit) {
        return new Paging(limit, null);
    }

    /** For a query that lists the newest first: its ids must be below this. */
    public long below() {
        return after == null ? Long.MAX_VALUE : after;
    }

    /** The page out of a whole list whose keys rise. */
    public <T> Page<T> within(List<T> all, ToLongFunction<T> key) {
        long last = after == null ? -1 : after;
        return page(
                all.stream()
                        .filter(item -> key.applyAsLong(item) > last)
                        .limit(limit + 1L)
                        .toList(),
                all.size(),
                key);
    }

    /** For a list whose items have no key. */
    public <T> Page<T> byPosition(List<T> all) {
        return within(IntStream.range(0, all.size()).boxed().toList(), position -> position)
                .map(all::get);
    }

    /** The page out of what follows the cursor, which has more than {@code limit} items if the list goes on. */
    public <T> Page<T> page(List<T> following, long total, ToLongFunction<T> key) {
        return following.size() <= limit
                ? new Page<>(following, total, null)
                : new Page<>(
                        following.subList(0, limit), total, Long.toString(key.applyAsLong(following.get(limit - 1))));
    }
}
