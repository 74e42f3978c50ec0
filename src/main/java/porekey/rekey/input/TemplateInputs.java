package porekey.rekey.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.intake.InputFile;
import porekey.layout.PlacedFile;

/**
 * The templates of a build, before they are read.
 *
 * @param old the native files of the old export, for catalogs whose msgid is the key
 */
public record TemplateInputs(List<PlacedFile> fresh, List<PlacedFile> old) {
    /** One unnamed template. */
    public static TemplateInputs of(InputFile template, @Nullable InputFile old) {
        return new TemplateInputs(
                List.of(PlacedFile.asItIs(template)),
                Stream.ofNullable(old).map(PlacedFile::asItIs).toList());
    }

    /** A catalog's own old template, or else one that serves all. */
    Optional<PlacedFile> oldOf(String catalog) {
        return old.stream()
                .filter(file -> file.catalog().equals(catalog))
                .findFirst()
                .or(() -> old.stream().filter(file -> file.catalog().isEmpty()).findFirst());
    }
}
