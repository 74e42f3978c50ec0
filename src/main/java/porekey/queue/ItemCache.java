package porekey.queue;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import porekey.rekey.Result;

/** One value for each item of a run, which is kept until a decision touches the item. Safe to share. */
final class ItemCache<T> {
    private record Kept<T>(int revision, T value) {}

    private final AtomicReferenceArray<@Nullable Kept<T>> kept;

    ItemCache(int size) {
        kept = new AtomicReferenceArray<>(size);
    }

    T get(Result result, int item, Supplier<T> workOut) {
        Kept<T> known = kept.get(item);
        if (known == null || known.revision() != result.revision(item)) {
            known = new Kept<>(result.revision(item), workOut.get());
            kept.set(item, known);
        }
        return known.value();
    }
}
