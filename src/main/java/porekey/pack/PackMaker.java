package porekey.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.check.Checks;
import porekey.check.LengthLimit;
import porekey.formats.po.Message;
import porekey.formats.po.PackMark;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.formats.po.Translation;
import porekey.history.Export;
import porekey.history.KnownEntry;
import porekey.history.record.PackedEntries;
import porekey.history.state.Outcome;
import porekey.match.Unit;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Suggestion;
import porekey.report.SourceLanguage;

/** Chooses what goes into a pack: each string that needs a translator, with all that helps to translate it. */
public final class PackMaker {
    /** What a project knows beyond the run. */
    public interface Records {
        Records NONE = new Records() {};

        /** Whether an earlier pack still has the item at a vendor. */
        default boolean isOut(FileResult file, int item) {
            return false;
        }

        /** The reviewers' notes for the vendor. */
        default List<String> notes(int string, @Nullable String language) {
            return List.of();
        }
    }

    private final Result result;
    private final PackOrder order;
    private final Records records;
    private final @Nullable FileResult reference;

    /** Throws as {@link #check} does. */
    public PackMaker(Result result, PackOrder order, Records records) {
        this.result = result;
        this.order = order;
        this.records = records;
        reference = order.reference() == null
                ? null
                : named(result, order.reference()).get(0);
    }

    /** Throws a {@link Refusal} if the order names a language that the run lacks. */
    public static void check(Result result, PackOrder order) {
        Stream.concat(order.languages().stream(), Stream.ofNullable(order.reference()))
                .forEach(name -> named(result, name));
    }

    /** One for each language that has work. */
    public List<PackPart> parts() {
        String sourceLanguage = SourceLanguage.of(result, order.sourceLanguage());
        Set<String> chosen = order.languages().stream()
                .flatMap(name -> named(result, name).stream())
                .map(FileResult::path)
                .collect(Collectors.toSet());
        var parts = new ArrayList<PackPart>();
        for (FileResult file : result.files()) {
            var checks = new Checks(
                    file.dialect(),
                    file.header(),
                    file.language(),
                    result.rules().checks());
            List<PackEntry> entries = IntStream.range(
                            0, chosen.isEmpty() || chosen.contains(file.path()) ? result.size() : 0)
                    .filter(item -> needsWork(file, item) && !records.isOut(file, item))
                    .mapToObj(item -> entry(file, item, checks))
                    .toList();
            if (!entries.isEmpty()) {
                var record = new PackFile(
                        fileName(file),
                        file.output(),
                        file.path(),
                        language(file),
                        entries.stream().map(PackEntry::id).toList(),
                        PackWords.of(entries));
                String referenceLanguage = reference == null || reference.equals(file) ? "" : label(reference);
                parts.add(new PackPart(
                        record, order.format(), file.header(), sourceLanguage, referenceLanguage, entries));
            }
        }
        return parts;
    }

    /** A pending entry waits for its reviewer, who may yet find a translation for it. */
    public static boolean needsWork(FileResult file, int item) {
        return file.cell(item).outcome() == Outcome.UNTRANSLATED
                && !file.target().entry(item).unit().source().isBlank();
    }

    private PackEntry entry(FileResult file, int item, Checks checks) {
        KnownEntry known = file.target().entry(item);
        Unit unit = known.unit();
        Message spelt = Export.withSource(known.message(), unit);
        int string = result.history().stringOf(known.version());

        var message = new Message(
                unit.idIsKey() ? unit.key() : spelt.context(),
                spelt.id(),
                unit.idIsKey() ? unit.plural() : spelt.plural(),
                unit.notes(),
                unit.locations(),
                spelt.flags(),
                false);
        var remarks = new ArrayList<>(records.notes(string, file.language()));
        Translation leftEmpty = file.cell(item).written();
        if (leftEmpty != null) {
            leftEmpty.comments().stream()
                    .map(String::strip)
                    .filter(comment -> !comment.isEmpty() && !remarks.contains(comment))
                    .forEach(remarks::add);
        }
        return new PackEntry(
                known.id(),
                new PackMark(
                        order.project(),
                        order.number(),
                        string,
                        PackedEntries.digest(unit),
                        language(file),
                        file.path()),
                message,
                unit.catalog(),
                checks.syntax(spelt),
                file.formCount(item),
                LengthLimit.of(known.message()).orElse(0),
                start(file, item),
                reference != null
                                && !reference.equals(file)
                                && reference.cell(item).finished()
                        ? reference.cell(item).forms()
                        : List.of(),
                remarks);
    }

    private static PackEntry.@Nullable Start start(FileResult file, int item) {
        Suggestion own = file.cell(item).retranslate() ? file.cell(item).suggestion() : null;
        Suggestion best = own != null && own.translation().hasText() ? own : file.hint(item);
        return best == null
                ? null
                : new PackEntry.Start(best.source(), best.patch().forms(), best.kind() != Suggestion.Kind.NEAR_COPY);
    }

    /** By its language; where several outputs claim that, by its path too. */
    private String fileName(FileResult file) {
        boolean alone = result.files().stream()
                        .filter(other -> language(other).equals(language(file)))
                        .count()
                == 1;
        String path = file.path().replaceFirst("(?i)\\.po$", "").replaceAll("[^\\p{L}\\p{N}]+", "-");
        String own = alone && !language(file).isEmpty()
                ? language(file)
                : (result.files().indexOf(file) + 1) + "-" + path;
        return order.name() + "-" + own + "." + order.format().extension();
    }

    private static List<FileResult> named(Result result, String name) {
        List<FileResult> files = result.files().stream()
                .filter(file -> file.path().equals(name) || language(file).equalsIgnoreCase(name.replace('_', '-')))
                .toList();
        if (files.isEmpty()) {
            throw new Refusal(
                    "no-such-language",
                    "the pack",
                    0,
                    "no output is in the language " + Quote.of(name) + ", or has that path. There are: "
                            + result.files().stream()
                                    .map(PackMaker::label)
                                    .distinct()
                                    .collect(Collectors.joining(", ")) + ".");
        }
        return files;
    }

    private static String label(FileResult file) {
        return Objects.requireNonNullElse(file.language(), file.path());
    }

    private static String language(FileResult file) {
        return Objects.requireNonNullElse(file.language(), "");
    }
}
