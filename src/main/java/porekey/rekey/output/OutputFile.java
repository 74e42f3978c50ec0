package porekey.rekey.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Catalog;
import porekey.formats.po.CatalogWriter;
import porekey.formats.po.Entry;
import porekey.formats.po.Message;
import porekey.formats.po.Translation;
import porekey.history.Forms;
import porekey.history.OfferedText;

/** Writes one catalog's file: the template, with each entry's cell filled in. */
public final class OutputFile {
    private OutputFile() {}

    public static void write(
            RunOutput target,
            int catalog,
            Cell[] cells,
            @Nullable Supplier<ObsoleteEntries> obsolete,
            OutputOptions.Pending pending,
            OutputStream out)
            throws IOException {
        Catalog template = target.template().files().get(catalog).catalog();
        var writer = new CatalogWriter(template, target.header(catalog), out);
        int item = target.template().firstItem(catalog);
        for (Entry slot : template.entries()) {
            if (!slot.message().obsolete()) {
                String id = target.fresh().messages().get(item).id();
                writer.fill(slot, id, filling(target, item, slot, cells[item], pending));
                item++;
            } else if (obsolete != null && obsolete.get().keeps(slot)) {
                writer.fill(slot, slot.message().id(), slot.translation());
            }
        }
        for (ObsoleteEntries.Obsolete entry : obsolete == null
                ? List.<ObsoleteEntries.Obsolete>of()
                : obsolete.get().appended(catalog)) {
            writer.appendObsolete(entry.message(), entry.translation());
        }
        writer.finish();
    }

    /** The candidate that is written into this cell, or held back for it. Only a patch splits or joins. */
    static @Nullable OfferedText guess(Cell cell, OutputOptions.Pending pending) {
        OfferedText best = guess(cell);
        Suggestion suggestion = cell.suggestion();
        return best != null && suggestion != null && pending == OutputOptions.Pending.FUZZY
                ? suggestion.asEdited()
                : best;
    }

    /** The best candidate of a cell that waits for its text, if any. */
    static @Nullable OfferedText guess(Cell cell) {
        OfferedText origin = cell.origin();
        boolean waiting = (cell.pending() || cell.retranslate()) && cell.forms().isEmpty();
        return waiting && origin != null && !origin.damaged() ? origin : null;
    }

    /** Marked as a guess, with lines that name the entry it was made from. An earlier guess keeps its own. */
    static Translation flagged(OfferedText offer, List<String> forms) {
        Translation old = offer.translation();
        Message message = offer.fromTemplate() ? null : offer.known().message();
        Translation.Previous previous = old.fuzzy() && !offer.entry().obsolete() ? old.previous() : null;
        if (previous == null && message != null) {
            previous = new Translation.Previous(message.context(), message.id(), message.plural());
        }
        return new Translation(forms, true, old.comments(), previous, null, old.spelling());
    }

    private static Translation filling(
            RunOutput target, int item, Entry slot, Cell cell, OutputOptions.Pending pending) {
        OfferedText guess = pending != OutputOptions.Pending.OMIT ? guess(cell, pending) : null;
        Translation text = guess != null ? flagged(guess, guessed(target, item, cell, guess, pending)) : cell.written();
        text = text == null ? Translation.of(List.of()) : text;
        List<String> forms = target.fitted(item, text);
        if (!forms.equals(slot.translation().forms())) {
            forms = Forms.openingLike(target.fresh().messages().get(item).id(), forms);
        }
        return new Translation(
                forms,
                text.fuzzy(),
                comments(slot.translation().comments(), text.comments()),
                text.previous(),
                null,
                text.spelling());
    }

    private static List<String> guessed(
            RunOutput target, int item, Cell cell, OfferedText guess, OutputOptions.Pending pending) {
        Suggestion suggestion = cell.suggestion();
        if (suggestion == null) {
            return List.of();
        }
        return pending == OutputOptions.Pending.PATCHED ? suggestion.patch().forms() : target.reshaped(item, guess);
    }

    private static List<String> comments(List<String> own, List<String> delivered) {
        if (own.isEmpty() || delivered.containsAll(own)) {
            return delivered;
        }
        return Stream.concat(own.stream(), delivered.stream().filter(comment -> !own.contains(comment)))
                .toList();
    }
}
