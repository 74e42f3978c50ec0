package porekey.api.queue;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;

@Schema(name = "Source", description = "An entry of an export. Its texts are in NFC, with LF for a line break.")
public record SourceView(
        @Schema(description = "Empty for one unnamed template.", examples = "Game")
        String catalog,

        @Schema(examples = "HUD,Saving") String key,
        @Schema(examples = "Saving the game.") String source,
        @Schema(nullable = true) @Nullable String plural,
        @Schema(examples = "[\"/Game/UI/W_Hud.Saving\"]") List<String> locations,
        @Schema(description = "The extracted comments.") List<String> notes) {

    public static SourceView of(Unit entry) {
        return new SourceView(
                entry.catalog(), entry.key(), entry.source(), entry.plural(), entry.locations(), entry.notes());
    }
}
