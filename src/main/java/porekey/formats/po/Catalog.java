package porekey.formats.po;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** A file that has been read: its entries, and its text, so that it can be written again as it was. */
public final class Catalog {
    /**
     * What a writer needs to know beyond the entries.
     *
     * @param header the header's place in the text
     * @param irregular the starts of the entries whose lines cannot be copied
     * @param tail where the lines after the last entry start
     * @param domains the lines that name a gettext domain, by where they start
     */
    record Layout(
            @Nullable Entry header,
            BitSet irregular,
            Wrapping wrapping,
            int tail,
            NavigableMap<Integer, String> domains) {}

    private final String name;
    private final Header header;
    private final List<Entry> entries;
    private final Dialect dialect;
    private final List<Warning> warnings;
    private final byte[] text;
    private final Layout layout;
    private final Map<Integer, PackMark> marks;
    private @Nullable Boolean hasPlurals;

    Catalog(
            String name,
            Header header,
            List<Entry> entries,
            List<Warning> warnings,
            byte[] text,
            Layout layout,
            Map<Integer, PackMark> marks) {
        this.marks = marks;
        this.name = name;
        this.header = header;
        this.entries = entries;
        this.dialect = Dialects.detect(header, entries);
        this.warnings = warnings;
        this.text = text;
        this.layout = layout;
    }

    /** The name that messages call it by. */
    public String name() {
        return name;
    }

    public Header header() {
        return header;
    }

    /** In file order, obsolete and damaged ones too, without the header. */
    public List<Entry> entries() {
        return entries;
    }

    /** Those of a returned pack, by their entries' positions. */
    public Map<Integer, PackMark> marks() {
        return marks;
    }

    /** Whether a live entry has a msgid_plural. */
    public synchronized boolean hasPlurals() {
        if (hasPlurals == null) {
            hasPlurals = false;
            for (Entry entry : entries) {
                hasPlurals |=
                        entry.message().plural() != null && !entry.message().obsolete();
            }
        }
        return hasPlurals;
    }

    public Dialect dialect() {
        return dialect;
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /** The file in UTF-8. It is not a copy: leave it unchanged. */
    public byte[] text() {
        return text;
    }

    Layout layout() {
        return layout;
    }
}
