package porekey.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import porekey.pack.PackFormat;
import porekey.pack.PackOrder;

/** The options that shape a pack, for every command that makes one. */
public final class PackFlags {
    @Option(names = "--pack-format", paramLabel = "po|xliff|xlsx", description = "The format of the pack's files.")
    public @Nullable PackFormat format;

    @Option(
            names = "--pack-language",
            paramLabel = "TAG",
            split = ",",
            description = "Only these languages go into the pack.")
    public List<String> languages = new ArrayList<>();

    @Option(
            names = "--reference",
            paramLabel = "TAG",
            description = "A language whose finished texts go along in the pack.")
    public @Nullable String reference;

    @Option(
            names = "--source-language",
            paramLabel = "TAG",
            description = "For XLIFF and TMX. By default the native template's, or else en.")
    public @Nullable String sourceLanguage;

    /** Without a service there is no project, so the ZIP lends its name to the files in it. */
    PackOrder order(Path zip) {
        String name = String.valueOf(zip.getFileName())
                .replaceFirst("(?i)([-_ ]pack)?\\.zip$", "")
                .replaceAll("[^\\p{L}\\p{N}_]+", "-");
        return new PackOrder(
                name, 0, Objects.requireNonNullElse(format, PackFormat.PO), languages, reference, sourceLanguage);
    }

    boolean anyGiven() {
        return format != null || reference != null || !languages.isEmpty();
    }
}
