package porekey.formats.po;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Parser.HeaderEntry;

/** Reads a catalog as vendors send it. Whatever is not read for sure becomes a warning or a refusal. */
public final class CatalogReader {
    static final int MOST_WARNINGS = 500;

    private final String name;
    private final DecodedText decoded;
    private final byte[] text;
    private final List<Warning> warnings;
    private final boolean kodi;
    private boolean sawKodiEscapes;

    private CatalogReader(String name, DecodedText decoded, boolean kodi) {
        this.kodi = kodi;
        this.name = name;
        this.decoded = decoded;
        this.text = LineEnds.forReading(decoded.utf8());
        this.warnings = new ArrayList<>(decoded.warnings());
    }

    /**
     * Decodes and parses a file.
     *
     * @param name what messages call the file
     * @param fallback the encoding of a file that would be refused without it
     * @throws Refusal if it is no catalog, cannot be decoded, or holds too long a string
     */
    public static Catalog read(String name, byte[] bytes, @Nullable Charset fallback, int maxStringBytes) {
        OtherFormats.refuse(name, bytes);
        DecodedText decoded = DecodedText.of(name, bytes, fallback);
        var reader = new CatalogReader(name, decoded, false);
        Catalog catalog = reader.read(maxStringBytes);
        // Only the entries tell whose file it is, and so which escapes are sound.
        return reader.sawKodiEscapes && catalog.dialect() == Dialect.KODI
                ? new CatalogReader(name, decoded, true).read(maxStringBytes)
                : catalog;
    }

    public static Refusal stringTooLong(String name, int line, int maxStringBytes) {
        return new Refusal(
                "string-too-long",
                name,
                line,
                "a string is longer than the limit of " + maxStringBytes
                        + " bytes. If it is meant to be, raise POREKEY_MAX_STRING_SIZE.");
    }

    private Catalog read(int maxStringBytes) {
        OtherFormats.refuse(name, text); // again, as UTF-16 hid it
        Parser parser = parse(maxStringBytes, List.of());
        sawKodiEscapes = parser.sawKodiEscapes();
        List<Entry> entries = parser.entries;
        boolean conflicted = parser.sawConflictMarker;
        if (conflicted) {
            var conflicts = new ConflictMarkers(text);
            parser = parse(maxStringBytes, conflicts.hiddenFrom(true));
            Parser other = parse(maxStringBytes, conflicts.hiddenFrom(false));
            entries = conflicts.merge(parser.entries, other.entries, parser.irregular);
            warnings.addAll(conflicts.warnings(name));
        }
        if (entries.isEmpty() || !parser.sawWholeEntry) {
            throw OtherFormats.noEntries(name, text, !parser.headers.isEmpty());
        }
        warnings.addAll(parser.warnings);
        Header header = header(parser.headers);
        doubtLastEntry(entries, header, parser.lastStringWrapped);
        if (header.isConverted()) {
            entries.replaceAll(entry -> OwnNotes.withOrigin(entry, text));
        }
        Map<Integer, PackMark> marks = OwnNotes.takeMarks(entries);
        header = marks.isEmpty() ? header : OwnNotes.ofPack(name, header, entries, marks);
        warnOfDamage(entries);
        Entry place = conflicted || parser.headers.isEmpty()
                ? null
                : parser.headers.get(0).entry();
        int tail = conflicted ? text.length : parser.tail;
        var layout = new Catalog.Layout(place, parser.irregular, parser.wrapping(), tail, parser.domains);
        return new Catalog(name, header, Collections.unmodifiableList(entries), sortedWarnings(), text, layout, marks);
    }

    private Parser parse(int maxStringBytes, List<Lexer.Span> hidden) {
        return new Parser(name, text, decoded.charset(), maxStringBytes, hidden, kodi).readAll();
    }

    private Header header(List<HeaderEntry> headers) {
        if (headers.isEmpty()) {
            return Header.NONE;
        }
        Header first = headers.get(0).header();
        for (int i = 0; i < headers.size(); i++) {
            Entry entry = headers.get(i).entry();
            Translation.Damage damage = entry.translation().damage();
            if (damage != null) {
                warn("damaged-header", damage.line(), "the header is damaged: " + damage.cause() + ".");
            }
            if (i > 0) {
                refuseIfUnlike(first, headers.get(i).header(), entry.line());
                warn("second-header", entry.line(), "a second header, as in joined files. The first one counts.");
            }
        }
        return first;
    }

    private void refuseIfUnlike(Header first, Header second, int line) {
        String one = language(first);
        String other = language(second);
        String charset = second.charset();
        String unlike = null;
        if (!one.startsWith(other) && !other.startsWith(one)) {
            unlike = "languages (" + first.field("Language") + " and " + second.field("Language") + ")";
        } else if (decoded.followsHeader() && charset != null && !charset.equals(first.charset())) {
            unlike = "encodings (" + first.charset() + " and " + charset + ")";
        }
        if (unlike != null) {
            String message = "files in two " + unlike + " were joined here. Split the file at this header.";
            throw new Refusal("joined-files", name, line, message);
        }
    }

    private static String language(Header header) {
        String language = header.field("Language");
        return language == null || language.isEmpty()
                ? ""
                : language.toLowerCase(Locale.ROOT).replace('_', '-') + "-";
    }

    /** A file that was cut at the end of a line is still well formed; only its last entry can show it. */
    private void doubtLastEntry(List<Entry> entries, Header header, boolean wrapped) {
        Entry last = entries.get(entries.size() - 1);
        Translation translation = last.translation();
        if (last.end() < text.length
                || last.message().obsolete()
                || translation.damage() != null
                || !translation.hasText()) {
            return;
        }
        List<String> forms = translation.forms();
        Integer count = header.pluralCount();
        boolean lacksForms = last.message().plural() != null && count != null && forms.size() < count;
        boolean breaksOff =
                wrapped && breaksOff(forms.get(forms.size() - 1), last.message().id());
        if (lacksForms || breaksOff) {
            String lines = EntryDraft.quotation(text, last.start(), last.end());
            var damage = new Translation.Damage(last.line(), "the file seems to be cut short in it", lines);
            entries.set(entries.size() - 1, EntryDraft.damaged(last, forms, damage));
        }
    }

    /** Tools wrap after a space or a line break; but one after a whole translation is only a slip. */
    private static boolean breaksOff(String form, String source) {
        String words = form.stripTrailing();
        boolean endsSentence = !words.isEmpty() && ".!?;:…。！？".indexOf(words.charAt(words.length() - 1)) >= 0;
        return endsInSpace(form) && !endsInSpace(source) && (!endsSentence || words.length() < source.length());
    }

    private static boolean endsInSpace(String text) {
        return !text.isEmpty() && Character.isWhitespace(text.charAt(text.length() - 1));
    }

    private void warnOfDamage(List<Entry> entries) {
        int lastLine = 0;
        for (Entry entry : entries) {
            Translation.Damage damage = entry.translation().damage();
            if (damage != null && damage.line() != lastLine) {
                lastLine = damage.line();
                warn("damaged-entry", lastLine, "damaged entry: " + damage.cause() + ".");
            }
        }
    }

    private List<Warning> sortedWarnings() {
        if (warnings.size() > 1) {
            warnings.sort(Comparator.comparingInt(Warning::line));
        }
        if (warnings.size() > MOST_WARNINGS) {
            Warning next = warnings.get(MOST_WARNINGS);
            warnings.subList(MOST_WARNINGS, warnings.size()).clear();
            warn("more-warnings", next.line(), "from here on, warnings are not listed: there are too many.");
        }
        return List.copyOf(warnings);
    }

    private void warn(String code, int line, String message) {
        warnings.add(new Warning(code, name, line, message));
    }
}
