package porekey.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.CatalogWriter;
import porekey.formats.po.Entry;
import porekey.formats.po.Message;
import porekey.formats.po.Translation;
import porekey.history.OfferedText;
import porekey.history.state.Outcome;
import porekey.rekey.Result;
import porekey.rekey.input.SourceNotes;
import porekey.rekey.output.CatalogFile;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Suggestion;

/**
 * What translators still have to do. A pack has the template's keys and the output's path, so once translated it merges
 * as a partial delivery.
 */
public final class VendorPack {
    private static final String COUNTS = "word-counts.csv";

    private VendorPack() {}

    /** How many entries this output's pack holds. */
    public static int size(Result result, FileResult file) {
        return (int) IntStream.range(0, result.size())
                .filter(item -> needsWork(file.cell(item)))
                .count();
    }

    /** Of its words, those in an entry whose source an earlier one has. */
    public static long repeatedWords(Result result, FileResult file) {
        var seen = new HashSet<String>();
        return IntStream.range(0, result.size())
                .filter(item -> needsWork(file.cell(item)))
                .mapToObj(item -> file.target().entry(item).unit())
                .filter(entry -> !seen.add(entry.text()))
                .mapToLong(entry -> WordCounter.count(entry.source(), entry.plural()))
                .sum();
    }

    /** A .po for each output that needs work, and the word counts of all. Leaves the stream open. */
    public static void writeZip(Result result, OutputStream out) throws IOException {
        writeZip(result, result.files(), out);
    }

    /** The same for some languages. */
    public static void writeZip(Result result, List<FileResult> languages, OutputStream out) throws IOException {
        var rows = new ArrayList<List<String>>();
        var zip = new SteadyZip(out);
        for (FileResult file : languages) {
            int size = size(result, file);
            for (CatalogFile catalog : CatalogFile.all(file, List.of()).toList()) {
                if (catalog.items().anyMatch(item -> needsWork(file.cell(item)))) {
                    zip.begin(catalog.path());
                    write(result, catalog, zip);
                }
            }
            String language = file.language();
            var row = new ArrayList<>(
                    List.of(Csv.text(file.path()), language == null ? "" : language, String.valueOf(size)));
            WordCounts.of(result, file).asMap().values().forEach(words -> row.add(words.toString()));
            rows.add(row);
        }
        zip.begin(COUNTS);
        var csv = new Csv(
                zip, "file", "language", "entries", "new_words", "edited_words", "saved_words", "waiting_words");
        for (List<String> row : rows) {
            csv.row(row);
        }
        csv.finish();
        zip.close(); // not after a failure: without its end, no reader takes the pack for whole
    }

    /** The pack of one file. Leaves the stream open. */
    public static void write(Result result, CatalogFile file, OutputStream out) throws IOException {
        var writer = new CatalogWriter(file.template().catalog(), file.header(), out);
        for (ReportRow row : file.items()
                .mapToObj(item -> new ReportRow(result, file.language(), item))
                .toList()) {
            if (needsWork(row.cell())) {
                Entry slot = result.slot(row.item());
                Suggestion hint = startingPoint(row.cell()) == null ? row.file().hint(row.item()) : null;
                if (row.idIsKey()) {
                    writer.append(hinted(SourceNotes.added(slot.message(), row.source()), hint), task(row));
                } else if (hint != null) {
                    writer.append(hinted(slot.message().withId(row.source()), hint), task(row));
                } else {
                    writer.fill(slot, row.source(), task(row));
                }
            }
        }
        writer.finish();
    }

    static boolean needsWork(Cell cell) {
        return cell.outcome() == Outcome.UNTRANSLATED;
    }

    static @Nullable OfferedText startingPoint(Cell cell) {
        OfferedText origin = cell.origin();
        return cell.retranslate() && origin != null && origin.translation().hasText() ? origin : null;
    }

    /** In comments, so that a pack which comes back untouched delivers nothing. */
    private static Message hinted(Message message, @Nullable Suggestion hint) {
        var notes = new ArrayList<>(message.notes());
        if (hint != null) {
            hint.source().lines().forEach(line -> notes.add("Similar source: " + line));
            hint.patch().forms().stream().flatMap(String::lines).forEach(line -> notes.add("Suggestion: " + line));
        }
        return message.withNotes(notes);
    }

    /** An old translation goes in flagged, under its old source, which is how PO editors show what changed. */
    private static Translation task(ReportRow row) {
        int count = row.file().formCount(row.item());
        OfferedText old = startingPoint(row.cell());
        if (old == null) {
            Translation leftEmpty = row.cell().written();
            List<String> comments = leftEmpty == null ? List.of() : leftEmpty.comments();
            return new Translation(Collections.nCopies(count, ""), false, comments, null, null);
        }
        Translation text = row.file().suggestion(row.item(), old).translation();
        List<String> forms = IntStream.range(0, count)
                .mapToObj(i -> text.forms().get(Math.min(i, text.forms().size() - 1)))
                .toList();
        Message message = old.fromTemplate() ? null : old.known().message();
        Translation.Previous previous = text.fuzzy() ? text.previous() : null;
        if (previous == null) {
            String source = message == null || row.idIsKey() ? old.entry().source() : message.id();
            previous = new Translation.Previous(
                    message == null ? null : message.context(),
                    source,
                    old.entry().plural());
        }
        return new Translation(forms, true, text.comments(), previous, null);
    }
}
