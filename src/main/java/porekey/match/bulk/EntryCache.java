package porekey.match.bulk;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One value for each entry, worked out for the few entries that need it. Two threads may both do so; both are right. */
public final class EntryCache<T> {
    private final AtomicReferenceArray<@Nullable T> values;
    private final IntFunction<T> maker;

    public EntryCache(int size, IntFunction<T> maker) {
        values = new AtomicReferenceArray<>(size);
        this.maker = maker;
    }

    public T get(int index) {
        T value = values.getAcquire(index);
        if (value == null) {
            value = maker.apply(index);
            values.setRelease(index, value);
        }
        return value;
    }
}
