package porekey.api.queue;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import porekey.history.DropRecord;

@Schema(name = "Sender", description = "The file that brought a text.")
public record SenderView(
        @Schema(examples = "de/Game.po") String file,

        @Schema(description = "0 if unknown.", examples = "48")
        int line,

        @Schema(examples = "build") String sender,
        Instant at) {

    public static SenderView of(DropRecord drop, int line) {
        return new SenderView(
                drop.name(), line, drop.sender().name(), drop.sender().at());
    }
}
