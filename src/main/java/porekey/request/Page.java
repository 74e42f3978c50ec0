package porekey.request;

import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A part of a list.")
public record Page<T>(
        List<T> items,

        @Schema(description = "The length of the whole list.", examples = "1")
        long total,

        @Schema(description = "The cursor of the next page; null on the last one.", nullable = true) @Nullable
        String next) {

    public <U> Page<U> map(Function<? super T, U> change) {
        return new Page<>(items.stream().map(change).toList(), total, next);
    }
}
