package porekey.rekey;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import porekey.formats.po.Quote;
import porekey.formats.po.Warning;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownExport;
import porekey.history.Output;
import porekey.history.Sender;
import porekey.history.UploadRecord;
import porekey.intake.Language;
import porekey.layout.PlacedFile;
import porekey.rekey.input.Drop;
import porekey.rekey.input.Template;
import porekey.rekey.input.TemplateFile;

/** Warnings about files that are sound, but probably not the ones that were meant. */
final class InputWarnings {
    private InputWarnings() {}

    static List<Warning> aboutOldTemplate(List<PlacedFile> old, Template template, List<Drop> drops) {
        if (old.isEmpty()) {
            return template.files().stream()
                    .filter(TemplateFile::idsLookLikeKeys)
                    .map(file -> new Warning(
                            "ids-look-like-keys",
                            file.catalog().name(),
                            0,
                            "its msgids look like keys. If they are, a source that changed under its key goes unnoticed:"
                                    + " give the old export's native file with --old-template."))
                    .toList();
        } else if (!template.keysAsIds()
                && !drops.isEmpty()
                && drops.stream().noneMatch(drop -> drop.export().usesOldTemplate())) {
            return List.of(new Warning(
                    "old-template-unused",
                    old.get(0).file().name(),
                    0,
                    "not used: these catalogs have their sources as msgid."));
        }
        return List.of();
    }

    /** @param keyMap the old key for each new key */
    static Optional<Warning> aboutKeyMap(String name, Map<String, String> keyMap, List<Export> old, Export fresh) {
        List<Map.Entry<String, String>> idle = keyMap.entrySet().stream()
                .filter(pair ->
                        !fresh.hasKey(pair.getKey()) || old.stream().noneMatch(each -> each.hasKey(pair.getValue())))
                .toList();
        if (keyMap.isEmpty()) {
            return Optional.of(new Warning("key-map-unused", name, 0, "it has no row with two keys."));
        }
        return idle.stream()
                .findFirst()
                .map(first -> new Warning(
                        "key-map-unused",
                        name,
                        0,
                        idle.size() + " of its " + keyMap.size()
                                + " rows name a key that no drop or template has, such as "
                                + Quote.of(first.getValue()) + " to " + Quote.of(first.getKey())
                                + ". A key is the msgctxt, and the old one comes first."));
    }

    /** Call it once the upload is in the history. */
    static List<Warning> aboutTemplate(Template template, History history, List<Output> stored) {
        var warnings = new ArrayList<Warning>();
        int number = history.lastUpload();
        if (number == 1) {
            return warnings;
        }
        String name = template.name();
        UploadRecord previous = history.upload(number - 1);
        KnownExport build = history.export(history.upload(number).build());
        if (build.upload() < number && build.id() != previous.build() && build.id() != previous.editedBuild()) {
            Sender first = history.upload(build.upload()).sender();
            warnings.add(new Warning(
                    "earlier-build",
                    name,
                    0,
                    "this is not a new build, but the one that " + first.name() + " sent on "
                            + first.at().atOffset(ZoneOffset.UTC).toLocalDate()
                            + ". The outputs go back to its keys and sources; no later translation is lost."));
        }
        long translated = IntStream.range(0, template.live().size())
                .filter(item -> template.ownText(item).finished())
                .count();
        if (translated * 2 > template.live().size()
                && !template.sharesLanguage(new Language(previous.language(), List.of()))) {
            stored.stream()
                    .filter(output -> template.sharesLanguage(StoredOutputs.languageOf(output)))
                    .findFirst()
                    .ifPresent(output -> warnings.add(new Warning(
                            "template-is-a-translation",
                            name,
                            0,
                            "this template is translated into " + output.language() + ", and the one before it was not."
                                    + " Is it a translator's file? Its texts count as a delivery for " + output.path()
                                    + ".")));
        }
        return warnings;
    }

    /** Corrections and texts go by path. */
    static Optional<Warning> aboutPath(String path, List<Output> stored, boolean useStored) {
        return stored.stream()
                .map(Output::path)
                .filter(other -> !other.equals(path) && !(useStored && other.equalsIgnoreCase(path)))
                .filter(other -> StoredOutputs.endsWith(path, other) || StoredOutputs.endsWith(other, path))
                .findFirst()
                .map(other -> new Warning(
                        "similar-path",
                        path,
                        0,
                        "this is another output than the project's " + other
                                + ", whose drops and corrections do not count for it."
                                + " If they are one, upload it under that path."));
    }

    /** Such as a translated vendor pack, when the first delivery is sent again without it. */
    static Warning storedDropsUnused(List<String> paths) {
        return new Warning(
                "stored-drops-unused",
                paths.get(0),
                0,
                "the project keeps other drops for this path"
                        + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "")
                        + ", and this run is without their translations. Use the stored files too (--use-stored),"
                        + " or replace them (--replace) if they are outdated.");
    }

    static Warning stale(String drop, int texts) {
        return new Warning(
                "stale",
                drop,
                0,
                "it was made from an earlier state, and " + texts
                        + " of its texts have been changed in the project since."
                        + " The project's stay. To take this file's, upload it with --replace.");
    }

    static Warning wentBack(String drop, int texts) {
        return new Warning(
                "went-back",
                drop,
                0,
                "in " + texts
                        + " of its entries the translator went back to a text that the string had under an earlier key."
                        + " The run's changes list those that were taken.");
    }

    /** @param example the source of one of them */
    static Warning replaceLoses(String path, int texts, String example) {
        return new Warning(
                "replace-loses",
                path,
                0,
                "the replaced drops had " + texts + " finished " + (texts == 1 ? "translation" : "translations")
                        + " that the new one lacks or has an older text for, such as that of " + Quote.of(example)
                        + ". The run before this one still has them.");
    }
}
