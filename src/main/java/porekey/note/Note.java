package porekey.note;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What someone has said about a string.
 *
 * @param string the id that the string keeps for life
 * @param language null for every language
 * @param forVendor whether packs carry it while it is open
 */
public record Note(
        long id,
        int string,
        @Schema(examples = "pl", nullable = true) @Nullable String language,
        boolean question,
        boolean forVendor,
        @Schema(examples = "Is this a verb?") String text,
        String author,
        Instant createdAt,
        @Schema(nullable = true) @Nullable String resolvedBy,

        @Schema(description = "Null while it is open.", nullable = true) @Nullable
        Instant resolvedAt) {

    /** Whether it bears on an output of this language. */
    public boolean concerns(@Nullable String tag) {
        return language == null || language.equalsIgnoreCase(tag);
    }
}
