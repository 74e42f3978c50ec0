package porekey.rekey.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Language;

/** The drops that cannot share an output. */
public final class PathClashes {
    private PathClashes() {}

    /** The paths that several drops have and may not. Paths that differ only in case are one file on Windows. */
    public static List<Intake.Refused> among(List<Delivery> deliveries, JobOptions options) {
        Map<String, List<InputFile>> namesakes = deliveries.stream()
                .filter(delivery -> !delivery.editedOutput() && !delivery.isLanguageOnly())
                .collect(Collectors.groupingBy(
                        delivery -> delivery.file().path().toLowerCase(Locale.ROOT) + "\n" + delivery.catalog(),
                        TreeMap::new,
                        Collectors.mapping(Delivery::file, Collectors.toList())));
        var clashes = new ArrayList<Intake.Refused>();
        for (List<InputFile> files : namesakes.values()) {
            List<String> paths = files.stream().map(InputFile::path).distinct().toList();
            if (paths.size() > 1 || (files.size() > 1 && !options.merge())) {
                String names = files.stream().map(InputFile::name).collect(Collectors.joining(", "));
                String remedy = paths.size() > 1
                        ? "Their paths differ only in case; rename one."
                        : "If they are parts of one file, use --merge. If they are different languages, give the folder"
                                + " or ZIP that holds their folders.";
                String message = "several drops have this path: " + names + ". " + remedy;
                paths.forEach(
                        path -> clashes.add(new Intake.Refused(path, new Warning("duplicate-path", path, 0, message))));
            }
        }
        return clashes;
    }

    /** Why a drop cannot be merged with an earlier one for its path, if it cannot. */
    public static Optional<Warning> otherLanguage(
            String name, Language language, String earlierName, Language earlier) {
        if (!language.excludes(earlier)) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "merge-languages",
                name,
                0,
                "it is in " + language.tag() + ", but " + earlierName + ", with the same path, is in " + earlier.tag()
                        + ". Give it a path of its own, or correct its Language header."));
    }

    /** For when no drop is left. */
    public static Refusal allRefused(List<Intake.Refused> refused) {
        if (refused.isEmpty()) {
            return new Refusal("no-drops", "the drops", 0, "there is no .po file among them.");
        }
        Warning first = refused.get(0).problem();
        String others = refused.stream()
                .skip(1)
                .map(each -> "\n" + each.problem().describe())
                .collect(Collectors.joining());
        return new Refusal(first.code(), first.file(), first.line(), first.message() + others);
    }
}
