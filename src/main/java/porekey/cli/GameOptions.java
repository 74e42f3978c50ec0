package porekey.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.intake.PathPattern;
import porekey.layout.LayoutFile;

/** The options that say where a game's many catalogs lie, and in which languages. */
public final class GameOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "The paths, in place of --template and --output. By default porekey.yml in this folder.")
    @Nullable
    Path config;

    public boolean isNamed() {
        return config != null;
    }

    public boolean hasFile() {
        return file().isPresent();
    }

    /** The project that the file names, if there is such a file. */
    public Optional<String> project() {
        return file().map(file ->
                LayoutFile.read(InputFile.of(file), Limits.fromEnvironment()).project());
    }

    /** None for a call with one unnamed template. The file counts only if the call names no template and no output. */
    public Optional<GameFolder> game(
            @Nullable Path template,
            @Nullable Path old,
            @Nullable Path output,
            List<Path> drops,
            List<String> languages) {
        if (output == null) {
            Optional<Path> file = file().filter(any -> template == null && old == null);
            if (file.isEmpty()) {
                throw new ParameterException(
                        spec.commandLine(),
                        "Missing required option: '--output=PATH'."
                                + (template == null ? " Or write " + LayoutFile.NAME + " with 'porekey init'." : ""));
            }
            return Optional.of(GameFolder.of(file.get(), drops, languages, Limits.fromEnvironment()));
        } else if (config != null) {
            throw new ParameterException(spec.commandLine(), "give --config or --output, not both.");
        }
        boolean patterns = Stream.of(Stream.ofNullable(template), Stream.of(output), drops.stream())
                .flatMap(paths -> paths)
                .anyMatch(PathPattern::isPattern);
        return patterns ? Optional.of(GameFolder.of(template, old, output, drops, languages)) : Optional.empty();
    }

    private Optional<Path> file() {
        return Optional.ofNullable(config)
                .or(() -> Optional.of(Path.of(LayoutFile.NAME)).filter(Files::exists));
    }
}
