package porekey.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import porekey.formats.po.CatalogText;
import porekey.formats.po.Header;
import porekey.formats.po.Message;
import porekey.formats.po.Translation;
import porekey.history.Forms;

/** A pack as a .po. An old translation goes in flagged, under its old source, which is how PO editors show what changed. */
final class PoPack {
    private PoPack() {}

    static void write(PackPart part, OutputStream out) throws IOException {
        // Here every msgid is a source, whatever the output's are.
        Header header = part.header()
                .without("X-Crowdin-SourceKey")
                .without(Header.OWN)
                .with("Content-Type", "text/plain; charset=UTF-8");
        var text = new CatalogText(header, out);
        var written = new HashSet<List<String>>();
        for (PackEntry entry : part.entries()) {
            Message message = entry.message();
            var notes = new ArrayList<>(message.notes());
            notes.add(entry.mark().line());
            entry.guidance(part.referenceLanguage())
                    .forEach(line -> notes.addAll(line.lines().toList()));
            // Catalogs may share a key and a source, but gettext's tools refuse a file that has them twice.
            String context = written.add(List.of(entry.key(), message.id()))
                    ? message.context()
                    : entry.key() + " (" + entry.mark().string() + ")";
            text.add(
                    new Message(
                            context,
                            message.id(),
                            message.plural(),
                            notes,
                            message.references(),
                            message.flags(),
                            false),
                    task(entry));
        }
        text.finish();
    }

    private static Translation task(PackEntry entry) {
        PackEntry.Start start = entry.start();
        if (start == null || !start.own()) {
            return Translation.of(Collections.nCopies(entry.forms(), ""));
        }
        List<String> forms =
                IntStream.range(0, entry.forms()).mapToObj(start::form).toList();
        return new Translation(
                Forms.openingLike(entry.message().id(), forms),
                true,
                List.of(),
                new Translation.Previous(null, start.source(), null),
                null);
    }
}
