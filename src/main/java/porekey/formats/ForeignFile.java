package porekey.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import porekey.formats.po.CatalogText;
import porekey.formats.po.Header;
import porekey.formats.po.Message;
import porekey.formats.po.Warning;

/**
 * What an XLIFF file or a sheet holds, in one language or several.
 *
 * @param poHeader that of the .po which it was made from, if it has kept that
 */
public record ForeignFile(List<ForeignEntry> entries, Header poHeader, List<Warning> warnings) {

    /** Some of its entries, all of one language, as a .po. */
    public byte[] toPo(List<ForeignEntry> part) {
        Map<String, Long> keyless = part.stream()
                .map(ForeignEntry::message)
                .filter(message -> message.context() == null)
                .collect(Collectors.groupingBy(Message::id, Collectors.counting()));
        var bytes = new ByteArrayOutputStream();
        try {
            var text = new CatalogText(poHeader.converted(part.get(0).language()), bytes);
            for (int i = 0; i < part.size(); i++) {
                ForeignEntry entry = part.get(i);
                Message message = entry.message();
                // Twins that have lost their keys are still several entries, and not one that stands twice.
                // Without a source either, an entry would be read as a header.
                boolean needsKey = message.context() == null
                        && (message.id().isEmpty() || keyless.getOrDefault(message.id(), 0L) > 1);
                var notes = new ArrayList<>(message.notes());
                if (entry.mark() != null) {
                    notes.add(entry.mark().line());
                }
                text.addConverted(
                        new Message(
                                needsKey ? "entry " + (i + 1) : message.context(),
                                message.id(),
                                message.plural(),
                                notes,
                                message.references(),
                                List.of(),
                                false),
                        entry.translation(),
                        entry.line());
            }
            text.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
