package porekey.rekey.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Language;
import porekey.po.Header;
import porekey.po.Warning;
import porekey.rekey.Delivery;
import porekey.rekey.Options;

/** Sorts the drops that were read into outputs, and says what looks amiss among them. */
public final class Planner {
    private Planner() {}

    /** In the order of their paths. */
    public static List<Plan> plan(Template template, List<Drop> drops, Options options) {
        Map<String, List<Drop>> byPath =
                drops.stream().collect(Collectors.groupingBy(Drop::path, TreeMap::new, Collectors.toList()));
        var edits = new NativeEdits(template, options.source());
        var votes = new HashMap<String, NativeEdits.Votes>();
        byPath.forEach((path, parts) -> {
            if (!sharesLanguage(template, language(parts))) {
                votes.put(path, edits.votes(parts));
            }
        });
        NativeEdits.Votes all = votes.values().stream().reduce(NativeEdits.Votes.NONE, NativeEdits.Votes::plus);

        var plans = new ArrayList<Plan>();
        byPath.forEach((path, parts) -> {
            var warnings = new ArrayList<Warning>();
            parts.forEach(drop -> warnings.addAll(drop.warnings()));
            String name = parts.get(parts.size() - 1).name();
            NativeEdits.Votes own = votes.get(path);
            Export fresh = own == null
                    ? template.export()
                    : edits.exportFor(own.msgid() + own.msgstr() == 0 ? all : own, name, warnings);
            Language language = language(parts);
            claimedTwice(path, language, byPath).ifPresent(warnings::add);
            warnings.addAll(otherPluralRules(parts));
            plans.add(new Plan(path, parts, fresh, language, own == null, List.copyOf(warnings)));
        });
        return List.copyOf(plans);
    }

    /** The paths that several drops have and may not. Paths that differ only in case are one file on Windows. */
    public static List<Intake.Refused> clashes(List<Delivery> deliveries, Options options) {
        Map<String, List<InputFile>> namesakes = deliveries.stream()
                .map(Delivery::file)
                .collect(Collectors.groupingBy(
                        file -> file.path().toLowerCase(Locale.ROOT), TreeMap::new, Collectors.toList()));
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

    /** Why a drop cannot be merged into the output of an earlier one, if it cannot. */
    static Optional<Warning> otherLanguage(Drop drop, List<Drop> earlier) {
        return earlier.stream()
                .filter(other -> other.path().equals(drop.path()))
                .flatMap(other -> otherLanguage(drop.name(), drop.language(), other.name(), other.language()).stream())
                .findFirst();
    }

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

    private static boolean sharesLanguage(Template template, Language language) {
        return language.tag() != null
                && template.language().tag() != null
                && template.language().sameAs(language);
    }

    private static Language language(List<Drop> parts) {
        return parts.stream()
                .map(Drop::language)
                .filter(language -> language.tag() != null)
                .findFirst()
                .orElse(parts.get(0).language());
    }

    /** An output has one header, under which another part's forms may stand for other numbers. */
    private static List<Warning> otherPluralRules(List<Drop> parts) {
        Header header = Plan.header(parts);
        return parts.stream()
                .filter(part -> part.header().pluralRulesDiffer(header))
                .filter(part -> part.translations().stream()
                        .anyMatch(text -> text.forms().size() > 1 && text.hasText()))
                .map(part -> new Warning(
                        "plural-rules-differ",
                        part.name(),
                        0,
                        "its Plural-Forms are not those of a later part, which the output takes. Check that its"
                                + " plural forms stand for the same numbers."))
                .toList();
    }

    private static Optional<Warning> claimedTwice(String path, Language language, Map<String, List<Drop>> byPath) {
        if (language.tag() == null) {
            return Optional.empty();
        }
        List<String> others = byPath.entrySet().stream()
                .filter(other -> !other.getKey().equals(path))
                .filter(other ->
                        language.tag().equals(language(other.getValue()).tag()))
                .map(Map.Entry::getKey)
                .toList();
        return others.stream()
                .findFirst()
                .map(first -> new Warning(
                        "language-claimed-twice",
                        path,
                        0,
                        first + (others.size() > 1 ? " and " + (others.size() - 1) + " more claim" : " claims")
                                + " the language " + language.tag() + " too. Each gets its own output; check their"
                                + " Language headers."));
    }
}
