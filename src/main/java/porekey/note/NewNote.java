package porekey.note;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A note as a reviewer writes it. */
public record NewNote(
        @Schema(required = true, examples = "Is this a verb?") @Nullable
        String text,

        @Schema(description = "Without it, the note is for every language.", examples = "de") @Nullable
        String language,

        @Schema(description = "Whether it waits for an answer; false unless told.") @Nullable
        Boolean question,

        @Schema(description = "Whether packs carry it; true unless told.") @Nullable
        Boolean forVendor) {}
