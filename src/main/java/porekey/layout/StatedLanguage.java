package porekey.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import porekey.formats.po.Refusal;
import porekey.intake.InputFile;
import porekey.intake.OutputPaths;

/**
 * A person's word on an output's language, written as {@code fr}, {@code JP=ja} or {@code JP/Game.po=ja}.
 *
 * @param output a language's folder, or where there is one unnamed template, an output's path
 */
public record StatedLanguage(String output, String language) {
    /** Throws a {@link Refusal} if it names no language. */
    public static StatedLanguage parse(String written) {
        int equals = written.lastIndexOf('=');
        String language = written.substring(equals + 1).strip();
        LanguageFolders.requireLanguage(language, written, 0);
        return new StatedLanguage(
                equals < 0 ? language : written.substring(0, equals).strip(), language);
    }

    /** For one unnamed template: each stated language goes to the drops of its path, or starts that output. */
    public static List<PlacedFile> applied(List<String> written, List<InputFile> drops) {
        var placed = new ArrayList<>(drops.stream().map(PlacedFile::asItIs).toList());
        for (String each : written) {
            StatedLanguage stated = parse(each);
            if (!stated.output().toLowerCase(Locale.ROOT).endsWith(".po")) {
                throw new Refusal(
                        "bad-language",
                        each,
                        0,
                        "name the output too, as in " + stated.language() + "/Game.po=" + stated.language() + ".");
            }
            String path = OutputPaths.inside(stated.output(), each);
            Predicate<PlacedFile> its = drop ->
                    drop.file().path().equalsIgnoreCase(path) && drop.file().size() > 0;
            String language = LanguageFolders.spelling(stated.language());
            if (drops.stream().noneMatch(drop -> drop.path().equalsIgnoreCase(path))) {
                placed.add(PlacedFile.languageOnly(path, language));
            }
            placed.replaceAll(
                    drop -> its.test(drop) ? new PlacedFile(drop.file(), Placement.NONE.inLanguage(language)) : drop);
        }
        return placed;
    }
}
