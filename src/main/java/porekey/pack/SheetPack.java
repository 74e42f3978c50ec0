package porekey.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.report.Workbook;

/**
 * A pack as a workbook, with a row for each text to write. A cell cannot be flagged, so a suggestion has a column of
 * its own and the translation starts empty.
 */
final class SheetPack {
    private static final int TEXT_WIDTH = 48;

    /** @param optional whether it is left out where no row has anything for it */
    private record Field(String heading, int width, boolean optional, BiFunction<PackEntry, Integer, String> text) {}

    private SheetPack() {}

    static void write(PackPart part, OutputStream out) throws IOException {
        part.entries().forEach(entry -> refuseIfLong(part, entry));
        List<Field> fields = fields(part).stream()
                .filter(field -> !field.optional()
                        || part.entries().stream()
                                .anyMatch(entry -> !field.text().apply(entry, 0).isEmpty()))
                .toList();
        Workbook.write(out, book -> {
            book.sheet(
                    "Translations",
                    fields.stream()
                            .map(field -> new Workbook.Column(field.heading(), field.width()))
                            .toList());
            for (PackEntry entry : part.entries()) {
                for (int form = 0; form < entry.forms(); form++) {
                    int index = form;
                    // A spreadsheet would show a CR as a character, or lose it. The way back restores it.
                    book.row(fields.stream()
                            .map(field -> field.text().apply(entry, index).replace("\r\n", "\n"))
                            .toList());
                }
            }
        });
    }

    private static List<Field> fields(PackPart part) {
        String language = part.file().language();
        return List.of(
                new Field("Catalog", 16, true, (entry, form) -> entry.catalog()),
                new Field("Key", 20, true, (entry, form) -> entry.key()),
                new Field("Source", TEXT_WIDTH, false, (entry, form) -> entry.source(0)),
                new Field(
                        "Plural source",
                        32,
                        true,
                        (entry, form) ->
                                Objects.requireNonNullElse(entry.message().plural(), "")),
                new Field(
                        "Plural form",
                        18,
                        true,
                        (entry, form) ->
                                entry.message().plural() == null ? "" : (form + " " + part.counts(form)).strip()),
                new Field(
                        language.isEmpty() ? "Translation" : "Translation (" + language + ")",
                        TEXT_WIDTH,
                        false,
                        (entry, form) -> ""),
                new Field("Translator's comment", 28, false, (entry, form) -> ""),
                new Field(
                        "Max length",
                        13,
                        true,
                        (entry, form) -> entry.limit() == 0 ? "" : String.valueOf(entry.limit())),
                new Field(
                        "Old or similar source",
                        TEXT_WIDTH,
                        true,
                        (entry, form) ->
                                entry.start() == null ? "" : entry.start().source()),
                new Field(
                        "Suggestion",
                        TEXT_WIDTH,
                        true,
                        (entry, form) ->
                                entry.start() == null ? "" : entry.start().form(form)),
                new Field(
                        "Reference (" + part.referenceLanguage() + ")",
                        TEXT_WIDTH,
                        true,
                        (entry, form) -> String.join("\n", entry.reference())),
                new Field(
                        "Developer's notes",
                        36,
                        true,
                        (entry, form) -> String.join("\n", entry.message().notes())),
                new Field("Notes for you", 36, true, (entry, form) -> String.join("\n", entry.remarks())),
                new Field(
                        "Location",
                        60,
                        true,
                        (entry, form) -> String.join("\n", entry.message().references())),
                new Field("Pack ID", 60, false, (entry, form) -> entry.mark().line()));
    }

    /** Half a source would be translated as if it were whole. */
    private static void refuseIfLong(PackPart part, PackEntry entry) {
        if (Math.max(entry.source(0).length(), entry.source(1).length()) > Workbook.LONGEST_CELL) {
            throw new Refusal(
                    "too-long-for-a-cell",
                    part.file().name(),
                    0,
                    "the source " + Quote.of(entry.source(0))
                            + " is longer than a spreadsheet's cell can be. Make the pack as po or xliff.");
        }
    }
}
