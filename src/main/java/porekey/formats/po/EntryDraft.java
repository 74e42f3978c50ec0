package porekey.formats.po;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Lexer.Kind;

/** The entry being read: its strings so far, and the first thing found wrong with it. */
final class EntryDraft {
    private static final Translation UNTRANSLATED = Translation.of(List.of(""));
    private static final int LONGEST_QUOTATION = 8_000;

    private final byte[] text;
    private final QuotedString literal;
    private final MsgstrLayout spelling;
    private final List<String> forms = new ArrayList<>();
    private @Nullable String context;
    private @Nullable String id;
    private @Nullable String plural;
    private @Nullable String cause;
    private int causeLine;
    private int fieldLine;
    private int formIndex;

    /** The lines of a header's msgstr, which are kept apart so that it can be written as it was. */
    final List<String> headerPieces = new ArrayList<>();

    Comments comments;
    /** The keyword whose string is being read; BLANK between entries. */
    Kind field = Kind.BLANK;

    int pieces;
    int line;
    int start;
    int end;
    boolean obsolete;
    boolean irregular;
    /** Whether its own lines have empty ones between them, which then end nothing. */
    boolean spaced;

    Wrapping wrapping = Wrapping.NONE;

    EntryDraft(byte[] text, Charset escapeCharset, boolean kodi) {
        this.text = text;
        this.literal = new QuotedString(text, escapeCharset, kodi);
        this.spelling = new MsgstrLayout(text);
        this.comments = new Comments(text);
    }

    void begin(Lexer first) {
        context = id = plural = cause = null;
        forms.clear();
        spelling.clear();
        line = first.line;
        start = comments.start < 0 ? first.start : comments.start;
        obsolete = first.obsolete;
        irregular = spaced = false;
        headerPieces.clear();
    }

    boolean hasContext() {
        return context != null;
    }

    boolean hasId() {
        return id != null;
    }

    boolean inString() {
        return literal.open;
    }

    boolean sawKodiEscapes() {
        return literal.kodiEscapes;
    }

    int stringLength() {
        return literal.length();
    }

    boolean mayBeHeader() {
        return context == null && plural == null && !obsolete && id != null && id.isEmpty();
    }

    void keyword(Lexer at, Kind kind) {
        closeField();
        if (kind == Kind.FORM) {
            formIndex = at.kind == Kind.FORM ? at.index : Lexer.NO_INDEX;
            if ((formIndex == Lexer.NO_INDEX) != (plural == null)) {
                damage(at.line, plural == null ? "msgstr[n] stands without msgid_plural" : "msgstr lacks its [n]");
            }
            formIndex = Math.max(formIndex, 0);
            if (formIndex != forms.size()) {
                damage(at.line, formIndex < forms.size() ? "msgstr stands twice" : "a plural form is missing");
            }
        } else if (kind.compareTo(field) <= 0 || (kind == Kind.PLURAL && id == null)) {
            damage(at.line, "a keyword stands twice or out of order");
        }
        literal.rareEscapes &= field == Kind.FORM;
        field = kind;
        fieldLine = at.line;
        pieces = 0;
        piece(at);
    }

    void piece(Lexer at) {
        if (at.obsolete != obsolete) {
            damage(at.line, "only some of its lines start with #~");
        }
        if (at.from < at.to) {
            if (pieces++ > 0 && field != Kind.CONTEXT && !mayBeHeader() && wrapping != Wrapping.AT_WIDTH) {
                wrapping = literal.length() == 0 || literal.endsLine() ? Wrapping.AT_LINE_BREAKS : Wrapping.AT_WIDTH;
            }
            if (field == Kind.FORM) {
                spelling.add(at, pieces == 1);
            }
            literal.read(at);
        }
        took(at);
    }

    /** Takes a line that has no quotes to trust as more of the current string. */
    void guess(Lexer at, String why) {
        damage(at.line, why);
        pieces++;
        literal.guess(at, at.from);
        took(at);
    }

    void damage(int where, String why) {
        if (cause == null) {
            cause = why;
            causeLine = where;
        }
    }

    Entry finish() {
        closeField();
        field = Kind.BLANK;
        if (id == null || forms.isEmpty()) {
            damage(line, id == null ? "msgid is missing" : "msgstr is missing");
        }
        if (forms.isEmpty()) {
            forms.add("");
        }
        if (mayBeHeader()) {
            forms.set(0, String.join("", headerPieces));
        }
        irregular |= !comments.fit(obsolete);
        var message = new Message(
                context,
                id == null ? "" : id,
                plural,
                Comments.copy(comments.notes),
                Comments.copy(comments.references),
                Comments.copy(comments.flags),
                obsolete);
        var entry = new Entry(message, translation(), line, start, end);
        comments.clear();
        return entry;
    }

    /** The same entry with other forms, which are only a best reading. */
    static Entry damaged(Entry entry, List<String> forms, Translation.Damage damage) {
        Translation read = entry.translation();
        var translation = new Translation(forms, read.fuzzy(), read.comments(), read.previous(), damage);
        return new Entry(entry.message(), translation, entry.line(), entry.start(), entry.end());
    }

    static String quotation(byte[] text, int start, int end) {
        String lines = Bytes.string(text, start, Math.min(end, start + LONGEST_QUOTATION));
        return lines.replace("\r\n", "\n").replace('\0', '␀').stripTrailing();
    }

    private Translation translation() {
        Translation.Previous previous = comments.previous();
        boolean bare = cause == null && previous == null && !comments.fuzzy && comments.translator.isEmpty();
        if (bare && forms.size() == 1 && forms.get(0).isEmpty()) {
            return UNTRANSLATED;
        }
        var damage = cause == null ? null : new Translation.Damage(causeLine, cause, quotation(text, start, end));
        String spelt = cause == null ? spelling.of(forms, literal.rareEscapes) : null;
        return new Translation(
                Comments.copy(forms), comments.fuzzy, Comments.copy(comments.translator), previous, damage, spelt);
    }

    private void took(Lexer at) {
        if (field == Kind.FORM && mayBeHeader()) {
            headerPieces.add(literal.take());
        }
        noteFault(at.line);
        end = at.end;
        irregular |= at.irregular;
    }

    private void noteFault(int where) {
        if (literal.fault != null) {
            damage(where, literal.fault);
            literal.fault = null;
        }
    }

    private void closeField() {
        if (field == Kind.BLANK) {
            return;
        }
        String value = literal.take();
        noteFault(fieldLine);
        if (pieces == 0) {
            damage(fieldLine, "a keyword has no text after it");
        }
        switch (field) {
            case CONTEXT -> context = context == null ? value : context;
            case ID -> id = id == null ? value : id;
            case PLURAL -> plural = plural == null ? value : plural;
            default -> setForm(value);
        }
    }

    private void setForm(String value) {
        while (forms.size() <= formIndex) {
            forms.add("");
        }
        if (forms.get(formIndex).isEmpty()) {
            // A native file repeats each source; one string serves for both.
            forms.set(formIndex, id != null && id.equals(value) ? id : value);
        }
    }
}
