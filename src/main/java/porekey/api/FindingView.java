package porekey.api;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;

@Schema(name = "Finding", description = "Something in a written translation that may break the game.")
public record FindingView(
        @Schema(examples = "de/Game.po") String path,
        @Schema(examples = "12") int item,

        @Schema(description = "Empty for one unnamed template.", examples = "Game")
        String catalog,

        @Schema(examples = "HUD,Gold") String key,
        String code,
        String message) {

    static Stream<FindingView> all(Result result, FileResult file) {
        return IntStream.range(0, result.size())
                .filter(item -> !file.cell(item).findings().isEmpty())
                .boxed()
                .flatMap(item -> file.cell(item).findings().stream()
                        .map(finding -> new FindingView(
                                file.path(),
                                item,
                                result.entries().get(item).catalog(),
                                result.entries().get(item).key(),
                                finding.code(),
                                finding.message())));
    }
}
