package porekey.match;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Message;
import porekey.match.place.References;

/**
 * An entry as the matcher sees it, whatever dialect wrote it.
 *
 * @param key the msgctxt; in plain gettext, where there is none, the msgid
 * @param source normalized, for comparing only
 * @param notes the extracted comments, less those that only repeat a location or the key
 * @param idIsKey whether the source stands outside the msgid, which is then the key, after any msgctxt and a comma
 * @param catalog empty for the one unnamed template, and in a drop that serves every catalog
 */
public record Unit(
        String key,
        String source,
        @Nullable String plural,
        List<String> locations,
        List<String> notes,
        boolean obsolete,
        boolean idIsKey,
        String catalog) {

    private static final String UNREAL_LOCATION = "SourceLocation:";
    private static final String UNREAL_KEY = "Key:";

    /** An entry whose msgid is its source. */
    public Unit(
            String key,
            String source,
            @Nullable String plural,
            List<String> locations,
            List<String> notes,
            boolean obsolete) {
        this(key, source, plural, locations, notes, obsolete, false, "");
    }

    public static Unit of(Message message) {
        return of(message, message.key(), message.id(), message.plural());
    }

    /** For files whose key or source is not where gettext keeps it. */
    public static Unit of(Message message, String key, String source, @Nullable String plural) {
        var locations = new ArrayList<String>(1);
        var notes = new ArrayList<String>(0);
        for (String note : message.notes()) {
            if (note.startsWith(UNREAL_LOCATION)) {
                addLocation(locations, note, message.references());
            } else if (!repeatsKey(note, key) && !note.isBlank()) {
                notes.add(note.strip());
            }
        }
        return new Unit(
                key,
                normalize(source),
                plural == null ? null : normalize(plural),
                locations.isEmpty() ? References.locations(message.references()) : List.copyOf(locations),
                List.copyOf(notes),
                message.obsolete());
    }

    /** NFC, with CR LF as LF: differences that editors make and no player sees. */
    public static String normalize(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\r' || c >= 0x300) {
                return Normalizer.normalize(text.replace("\r\n", "\n"), Normalizer.Form.NFC);
            }
        }
        return text;
    }

    public Unit withIdAsKey() {
        return new Unit(key, source, plural, locations, notes, obsolete, true, catalog);
    }

    public Unit in(String otherCatalog) {
        return new Unit(key, source, plural, locations, notes, obsolete, idIsKey, otherCatalog);
    }

    public Unit withObsolete(boolean isObsolete) {
        return new Unit(key, source, plural, locations, notes, isObsolete, idIsKey, catalog);
    }

    /** False also where either catalog is not known. */
    public boolean isInAnotherCatalogThan(Unit other) {
        return !catalog.isEmpty() && !other.catalog.isEmpty() && !catalog.equals(other.catalog);
    }

    public boolean sameSource(Unit other) {
        return source.equals(other.source) && Objects.equals(plural, other.plural);
    }

    /** Equal for twins, and for them alone. */
    public String text() {
        return plural == null ? source : source + '\0' + plural;
    }

    /** False in plain gettext, whose key tells nothing that the source does not. */
    public boolean hasOwnKey() {
        return !key.isEmpty() && !key.equals(source);
    }

    private static void addLocation(List<String> locations, String note, List<String> references) {
        String location = note.substring(UNREAL_LOCATION.length()).strip();
        if (!location.isEmpty()) {
            // The reference is usually the same text; keeping one copy saves a quarter of a large catalog's heap.
            locations.add(references.size() == 1 && references.get(0).equals(location) ? references.get(0) : location);
        }
    }

    private static boolean repeatsKey(String note, String key) {
        if (!note.startsWith(UNREAL_KEY)) {
            return note.equals(key);
        }
        String named = note.substring(UNREAL_KEY.length()).strip();
        return key.endsWith(named.indexOf(',') < 0 ? named : named.replace(",", "\\,"));
    }
}
