package porekey.formats.po;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import porekey.formats.po.Lexer.Kind;

/** Writes a template with translations filled in. Whatever does not change is copied byte for byte. */
public final class CatalogWriter {
    private static final String OURS_OPENS = "<<<<<<< ours";
    private static final String SIDES_PART = "=======";
    private static final String THEIRS_CLOSES = ">>>>>>> theirs";

    private final Catalog template;
    private final byte[] text;
    private final Header header;
    private final Printer out;
    private final boolean unreal;
    private boolean started;
    private boolean wroteEntry;
    private int domainsWrittenTo;

    /** The output takes the drop's header; where it has none, the template's serves, without its language. */
    public CatalogWriter(Catalog template, Header dropHeader, OutputStream out) {
        this(template, out, dropHeader.forOutputOf(template));
    }

    /** The output takes this very header, but for its charset. */
    public static CatalogWriter withHeader(Catalog template, Header header, OutputStream out) {
        return new CatalogWriter(template, out, header.inUtf8());
    }

    private CatalogWriter(Catalog template, OutputStream out, Header header) {
        this.template = template;
        this.text = template.text();
        this.header = header;
        this.unreal = template.dialect() == Dialect.UNREAL;
        int firstEnd = Bytes.find(text, 0, text.length, '\n');
        String newline = firstEnd < text.length && Bytes.has(text, firstEnd - 1, "\r") ? "\r\n" : "\n";
        this.out = new Printer(
                out, newline, template.layout().wrapping(), template.dialect().ignoresFuzzy());
    }

    /**
     * Writes one of the template's entries with this translation. Call it in the template's order; an entry that is
     * never passed is left out.
     *
     * @param id the msgid to write, which is the slot's own unless the native text was edited
     */
    public void fill(Entry slot, String id, Translation translation) throws IOException {
        start();
        domainsBefore(slot.end());
        separate(slot.start());
        if (isCopyable(slot)) {
            patch(slot, id, translation);
        } else {
            out.entry(slot.message().withId(id), translation);
        }
    }

    /** Adds an entry that is not the template's. */
    public void append(Message message, Translation translation) throws IOException {
        startAppended();
        out.entry(message, translation);
    }

    /** Adds two versions of an entry between Git's markers. */
    public void appendConflict(Message ours, Translation oursText, Message theirs, Translation theirsText)
            throws IOException {
        startAppended();
        out.line(OURS_OPENS);
        out.entry(ours, oursText);
        out.line(SIDES_PART);
        out.entry(theirs, theirsText);
        out.line(THEIRS_CLOSES);
    }

    /** Writes the header and a rival between Git's markers. Call it first. Git finds no marker behind a BOM, so there is none. */
    public void startInConflictWith(Header theirs) throws IOException {
        started = true;
        wroteEntry = true;
        out.line(OURS_OPENS);
        out.lines(header.lines());
        out.line(SIDES_PART);
        out.lines(theirs.inUtf8().lines());
        out.line(THEIRS_CLOSES);
    }

    private void startAppended() throws IOException {
        start();
        if (wroteEntry) {
            out.line("");
        }
        wroteEntry = true;
    }

    /** Adds an obsolete entry, with its notes and references, so that it can be matched again. */
    public void appendObsolete(Message m, Translation translation) throws IOException {
        append(new Message(m.context(), m.id(), m.plural(), m.notes(), m.references(), m.flags(), true), translation);
    }

    /** Ends the file and flushes it. The stream stays open. */
    public void finish() throws IOException {
        start();
        int tail = template.layout().tail();
        if (tail < text.length) {
            out.endLine();
            out.copy(text, tail, text.length);
        }
        if (unreal && (tail == text.length || startOfGap(text.length) == text.length)) {
            out.line("");
        }
        out.flush();
    }

    private void start() throws IOException {
        if (started) {
            return;
        }
        started = true;
        // Kodi refuses a file whose BOM stands directly before its header's msgid.
        if (Bytes.has(text, 0, Bytes.BOM) && (template.dialect() != Dialect.KODI || header.hasComments())) {
            out.bom();
        }
        Entry own = template.layout().header();
        domainsBefore(own == null ? 0 : own.end());
        if (own != null && isCopyable(own) && header.sameAs(template.header())) {
            separate(own.start());
            out.copy(text, own.start(), own.end());
        } else if (header.present()) {
            out.lines(header.lines());
            wroteEntry = true;
        }
    }

    private void domainsBefore(int place) throws IOException {
        if (!template.layout().domains().isEmpty() && place > domainsWrittenTo) {
            for (var domain :
                    template.layout().domains().subMap(domainsWrittenTo, place).entrySet()) {
                separate(domain.getKey());
                out.line(domain.getValue());
            }
            domainsWrittenTo = place;
        }
    }

    private boolean isCopyable(Entry slot) {
        return slot.translation().damage() == null
                && !template.layout().irregular().get(slot.start());
    }

    /** Repeats the empty lines before an entry. Unreal needs one, and so does an entry that stood first. */
    private void separate(int start) throws IOException {
        int gap = startOfGap(start);
        out.endLine();
        out.copy(text, gap, start);
        if (wroteEntry && gap == start && (unreal || start <= Bytes.BOM.length())) {
            out.line("");
        }
        wroteEntry = true;
    }

    /** Where the whole empty lines before this place begin. */
    private int startOfGap(int place) {
        int first = Bytes.has(text, 0, Bytes.BOM) ? 3 : 0;
        int gap = place;
        if (!Bytes.has(text, place - 1, "\n")) {
            return gap;
        }
        for (int at = place - 1; at >= first && (text[at] == ' ' || (text[at] >= '\t' && text[at] <= '\r')); at--) {
            gap = at == first || text[at - 1] == '\n' ? at : gap;
        }
        return gap;
    }

    private void patch(Entry slot, String id, Translation wanted) throws IOException {
        Message message = slot.message();
        Translation own = slot.translation();
        boolean newComments = !own.comments().equals(wanted.comments());
        boolean newFlags = own.fuzzy() != wanted.fuzzy();
        boolean newPrevious = (own.previous() != null || wanted.previous() != null)
                && !Objects.equals(own.previous(), wanted.previous());
        boolean newId = !message.id().equals(id);
        boolean newForms = !own.forms().equals(wanted.forms());
        if (!newComments && !newFlags && !newPrevious && !newId && !newForms) {
            out.copy(text, slot.start(), slot.end());
            return;
        }
        // Comments that are only added to, such as Kodi's section titles, keep their places.
        int kept = own.comments().size();
        boolean extended = kept <= wanted.comments().size()
                && wanted.comments().subList(0, kept).equals(own.comments());
        int commentsToCopy = extended ? kept : 0;
        boolean commentsDue = newComments;
        boolean flagsDue = newFlags;
        var lexer = new Lexer(text, slot.start(), slot.end(), List.of());
        Kind part = Kind.BLANK;
        while (lexer.next()) {
            Kind kind = lexer.kind;
            boolean first = kind.isKeyword() && !part.isKeyword();
            part = kind == Kind.PIECE || (kind == Kind.BLANK && part.isKeyword()) ? part : kind;
            if (commentsDue && commentsToCopy == 0 && kind != Kind.BLANK) {
                commentsDue = false;
                for (String comment : wanted.comments()
                        .subList(extended ? kept : 0, wanted.comments().size())) {
                    out.line(Printer.commentLine(comment));
                }
            }
            if (flagsDue && (first || kind == Kind.FLAGS || kind == Kind.PREVIOUS)) {
                flagsDue = false;
                String flags = Printer.flagLine(message, wanted);
                out.lines(flags == null ? List.of() : List.of(flags));
            }
            if (first && newPrevious) {
                out.previous(message, wanted.previous());
            }
            if (kind == Kind.ID && newId) {
                out.field(message.obsolete() ? "#~ " : "", "msgid", id);
            } else if (kind == Kind.FORM && newForms) {
                out.forms(message, wanted);
                return;
            }
            boolean replaced = switch (part) {
                case COMMENT -> commentsToCopy-- <= 0;
                case FLAGS -> newFlags;
                case PREVIOUS -> newPrevious;
                case ID -> newId;
                default -> false;
            };
            if (!replaced) {
                out.copy(text, lexer.start, lexer.end);
            }
        }
    }
}
