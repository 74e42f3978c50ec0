package porekey.formats.po;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Lexer.Kind;
import porekey.formats.po.Lexer.Span;

/** Groups lines into entries. A line that fits nowhere damages the entry it may belong to, and no other. */
final class Parser {
    /** An entry with an empty msgid that reads as a header. */
    record HeaderEntry(Header header, Entry entry) {}

    private static final String NO_STRING = "a line is neither a keyword, a quoted string nor a comment";

    private final String name;
    private final byte[] text;
    private final int maxStringBytes;
    private final Lexer lexer;
    private final EntryDraft draft;
    private Comments waiting;
    /** Whether an empty line has come since the draft's last one. */
    private boolean gap;

    private int lastStrayLine = -1;
    private int brokenKeywordLine;

    final List<Entry> entries = new ArrayList<>();
    final List<HeaderEntry> headers = new ArrayList<>();
    final List<Warning> warnings = new ArrayList<>();
    /** The starts of the entries whose lines must not be copied to an output. */
    final BitSet irregular = new BitSet();

    /** The {@code domain} lines, by where they start. */
    final NavigableMap<Integer, String> domains = new TreeMap<>();

    boolean sawWholeEntry;
    boolean sawConflictMarker;
    boolean lastStringWrapped;
    /** Where the lines after the last entry start; the end of the text if they are not worth keeping. */
    int tail;

    Parser(String name, byte[] text, Charset escapeCharset, int maxStringBytes, List<Span> hidden, boolean kodi) {
        this.name = name;
        this.text = text;
        this.maxStringBytes = maxStringBytes;
        this.lexer = new Lexer(text, Bytes.has(text, 0, Bytes.BOM) ? 3 : 0, text.length, hidden);
        this.draft = new EntryDraft(text, escapeCharset, kodi);
        this.waiting = new Comments(text);
    }

    Parser readAll() {
        boolean oddTail = false;
        while (lexer.next()) {
            readLine();
            oddTail = lexer.end > draft.end && (oddTail || lexer.irregular || lexer.kind == Kind.PREVIOUS);
        }
        lastStringWrapped = draft.pieces > 1;
        finishEntry();
        boolean entryBegun = !waiting.references.isEmpty() || !waiting.notes.isEmpty();
        if (brokenKeywordLine > 0 || (entryBegun && text[text.length - 1] != '\n')) {
            warn("cut-short", "the file ends in the middle of an entry: it was cut short.");
        } else if (entryBegun) {
            warn("stray-comments", "the file ends with the comments of an entry that is not there. Was it cut short?");
        }
        tail = waiting.irregular || oddTail ? text.length : draft.end;
        return this;
    }

    /** Reads no further than the first entry. */
    @Nullable
    Header readHeader() {
        while (entries.isEmpty() && headers.isEmpty() && lexer.next()) {
            readLine();
        }
        finishEntry();
        return headers.isEmpty() ? null : headers.get(0).header();
    }

    boolean sawKodiEscapes() {
        return draft.sawKodiEscapes();
    }

    Wrapping wrapping() {
        return draft.wrapping;
    }

    private void readLine() {
        refuseIfLong((lexer.to - lexer.from) / 4); // an escape has at most four bytes
        switch (lexer.kind) {
            case BLANK -> {
                gap |= waiting.start < 0;
                waiting.irregular |= lexer.irregular;
            }
            case CONTEXT, ID, PLURAL, FORM -> keyword(lexer.kind);
            case PIECE -> piece();
            case DOMAIN -> domain();
            case STRAY -> stray();
            default -> comment();
        }
        refuseIfLong(draft.stringLength());
    }

    private void comment() {
        refuseIfLong(lexer.to - lexer.from);
        if (!waiting.add(lexer)) {
            warn("malformed-comment", "this #| comment cannot be read for sure.");
        }
    }

    private void domain() {
        finishEntry();
        if (!lexer.obsolete) {
            domains.put(lexer.start, Bytes.string(text, lexer.from, lexer.to));
        }
        // The writer puts the line back itself, so it must not be copied with comments that stand above it.
        waiting.irregular |= waiting.start >= 0;
    }

    private void keyword(Kind kind) {
        if (startsEntry(kind)) {
            finishEntry();
            Comments spare = draft.comments;
            draft.comments = waiting;
            waiting = spare;
            draft.begin(lexer);
        } else {
            joinDraft();
        }
        if (brokenKeywordLine > 0) {
            draft.damage(brokenKeywordLine, "a keyword is misspelt");
            brokenKeywordLine = 0;
        }
        gap = false;
        draft.keyword(lexer, kind);
    }

    private boolean startsEntry(Kind kind) {
        boolean apart = gap && !draft.spaced;
        return switch (draft.field) {
            case BLANK -> true;
            case CONTEXT -> kind == Kind.CONTEXT || (apart && waiting.start >= 0);
            case FORM -> kind == Kind.CONTEXT || kind == Kind.ID || apart;
            default ->
                kind == Kind.CONTEXT
                        || (kind == Kind.ID && (gap || waiting.start >= 0 || !draft.hasContext()))
                        || (apart && waiting.start >= 0);
        };
    }

    private void joinDraft() {
        draft.spaced |= gap;
        gap = false;
        if (waiting.start >= 0 || waiting.irregular) {
            draft.comments.absorb(waiting);
        }
    }

    private void piece() {
        if (draft.field == Kind.BLANK || (gap && waiting.start >= 0)) {
            skipLine();
            return;
        } else if (waiting.start >= 0) {
            draft.damage(lexer.line, "a comment stands in the middle of a string");
        } else if (gap && !draft.spaced && draft.field == Kind.FORM && !draft.mayBeHeader()) {
            draft.damage(lexer.line, "a string stands apart, after an empty line");
        }
        joinDraft();
        draft.piece(lexer);
    }

    private void stray() {
        sawConflictMarker |= ConflictMarkers.opens(text, lexer.start);
        var line = new StrayLine(Bytes.string(text, lexer.from, lexer.to));
        boolean inEntry = draft.field != Kind.BLANK && waiting.start < 0;
        boolean adjoins = inEntry && (!gap || draft.inString() || line.endsAString());
        if (line.isBrokenKeyword() && inEntry && (draft.field == Kind.CONTEXT || draft.field == Kind.ID) && adjoins) {
            draft.damage(lexer.line, "a keyword is misspelt");
            lexer.from = Bytes.find(text, lexer.from, lexer.to, '"');
            keyword(draft.field == Kind.CONTEXT ? Kind.ID : Kind.FORM);
        } else if (line.isBrokenKeyword() && !adjoins) {
            brokenKeywordLine = lexer.line;
            skipLine();
        } else if (inEntry && line.isRule()) {
            strayRule(line);
        } else if (adjoins && !lexer.obsolete) {
            joinDraft();
            draft.guess(lexer, NO_STRING);
        } else {
            if (draft.field != Kind.BLANK && (!gap || (inEntry && draft.field != Kind.FORM)) && line.endsInQuote()) {
                draft.damage(lexer.line, NO_STRING);
            }
            waiting.fuzzy |= line.isFuzzyFlag();
            skipLine();
        }
    }

    private void strayRule(StrayLine line) {
        if (line.isConflictMarker() && !gap) {
            draft.damage(lexer.line, "a merge conflict's marker was left in it");
            draft.end = lexer.end;
        } else {
            skipLine();
        }
    }

    private void skipLine() {
        if (lastStrayLine != lexer.line - 1) {
            String shown = new StrayLine(Bytes.string(text, lexer.from, lexer.to)).excerpt();
            warn("stray-text", "left out text that belongs to no entry: " + shown);
        }
        lastStrayLine = lexer.line;
        waiting.add(lexer);
    }

    private void finishEntry() {
        if (draft.field == Kind.BLANK) {
            return;
        }
        boolean hasForm = draft.field == Kind.FORM;
        Entry entry = draft.finish();
        sawWholeEntry |= hasForm && draft.hasId();
        if (draft.irregular) {
            irregular.set(entry.start());
        }
        if (draft.mayBeHeader()) {
            var header = Header.of(entry, draft.headerPieces);
            if (header.hasFields()
                    || (entries.isEmpty() && headers.isEmpty())
                    || !entry.translation().hasText()) {
                headers.add(new HeaderEntry(header, entry));
                return;
            }
        }
        // Written anywhere, it would stand for a second header.
        if (!draft.hasContext()
                && entry.message().id().isEmpty()
                && entry.translation().damage() == null) {
            String lines = EntryDraft.quotation(text, entry.start(), entry.end());
            var damage = new Translation.Damage(entry.line(), "its msgid is empty", lines);
            entry = EntryDraft.damaged(entry, entry.translation().forms(), damage);
        }
        MergeLeftovers.add(entry, text, entries);
    }

    private void warn(String code, String message) {
        if (warnings.size() <= CatalogReader.MOST_WARNINGS) {
            warnings.add(new Warning(code, name, lexer.line, message));
        }
    }

    private void refuseIfLong(int bytes) {
        if (bytes > maxStringBytes) {
            throw CatalogReader.stringTooLong(name, lexer.line, maxStringBytes);
        }
    }
}
