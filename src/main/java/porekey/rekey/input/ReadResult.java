package porekey.rekey.input;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Refusal;

/** A value, or why there is none. A refusal that is thrown across threads would arrive wrapped or out of turn. */
record ReadResult<T>(@Nullable T value, @Nullable Refusal refusal) {
    static <T> ReadResult<T> of(Supplier<T> work) {
        try {
            return new ReadResult<>(work.get(), null);
        } catch (Refusal refusal) {
            return new ReadResult<>(null, refusal);
        }
    }

    T get() {
        if (refusal != null) {
            throw refusal;
        }
        return Objects.requireNonNull(value);
    }

    /** Among many catalogs, one may well have no entries, and must not hold up the others. */
    static boolean isEmptyCatalog(Refusal refusal, String catalog) {
        return !catalog.isEmpty()
                && List.of("no-entries", "empty-template")
                        .contains(refusal.problem().code());
    }
}
