package porekey.formats.po;

import java.util.EnumMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a catalog's dialect by what most of a sample of its entries look like. */
final class Dialects {
    private static final int SAMPLE = 200;

    private Dialects() {}

    static Dialect detect(Header header, List<Entry> entries) {
        var votes = new EnumMap<Dialect, Integer>(Dialect.class);
        Dialect best = Dialect.GETTEXT;
        for (int i = 0; i < entries.size(); i += 1 + entries.size() / SAMPLE) {
            Message message = entries.get(i).message();
            Dialect vote = of(message, header.keysAsIds() ? message.id() : message.context());
            // A mark tells more than the lack of one.
            int count = votes.getOrDefault(vote, 0) + (vote == Dialect.GETTEXT ? 2 : 3);
            votes.put(vote, count);
            best = count > votes.getOrDefault(best, 0) ? vote : best;
        }
        return best == Dialect.GETTEXT ? of(header) : best;
    }

    private static Dialect of(Header header) {
        String project = String.valueOf(header.field("Project-Id-Version"));
        if (header.field("POT Version") != null) {
            return Dialect.KLEI;
        } else if (project.regionMatches(true, 0, "Kodi", 0, 4) || project.startsWith("XBMC")) {
            return Dialect.KODI;
        } else if ("~".equals(header.field("X-Accelerator-Marker"))
                || "LibreOffice".equals(header.field("X-Generator"))) {
            return Dialect.LIBREOFFICE;
        }
        return Dialect.GETTEXT;
    }

    private static Dialect of(Message message, @Nullable String key) {
        for (String note : message.notes()) {
            if (note.startsWith("SourceLocation:") || note.startsWith("Key:\t")) {
                return Dialect.UNREAL;
            }
        }
        if (key == null || key.length() < 2) {
            return Dialect.GETTEXT;
        } else if (key.charAt(0) == '#' && Character.isDigit(key.charAt(1))) {
            return Dialect.KODI;
        } else if (key.startsWith("STRINGS.")
                || (key.indexOf('.') > 0 && message.notes().contains(key))) {
            return Dialect.KLEI;
        }
        int comma = key.indexOf(',');
        // In a context that is prose, a space follows the comma.
        return comma >= 0 && comma + 1 < key.length() && key.charAt(comma + 1) != ' '
                ? Dialect.UNREAL
                : Dialect.GETTEXT;
    }
}
