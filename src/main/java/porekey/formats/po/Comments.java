package porekey.formats.po;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Lexer.Kind;

/** The comment lines of one entry, as they are read. It is cleared and used again for the next. */
final class Comments {
    private final byte[] text;
    private final QuotedString literal;
    private final Map<Kind, String> previous = new EnumMap<>(Kind.class);
    private @Nullable Kind previousField;
    private boolean previousObsolete;

    final List<String> translator = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> references = new ArrayList<>();
    final List<String> flags = new ArrayList<>();
    boolean fuzzy;
    boolean irregular;
    /** Where the first line starts; negative while there is none. */
    int start = -1;

    Comments(byte[] text) {
        this.text = text;
        this.literal = new QuotedString(text, StandardCharsets.UTF_8, false);
    }

    /** Takes the lexer's line, and says whether it was well formed. */
    boolean add(Lexer line) {
        if (start < 0) {
            start = line.start;
        }
        // gettext takes #| lines only last.
        irregular |= previousField != null && line.kind != Kind.PREVIOUS;
        boolean sound = true;
        switch (line.kind) {
            case COMMENT -> translator.add(Bytes.string(text, line.from, endOfText(line)));
            case NOTE -> notes.add(Bytes.string(text, line.from, line.to));
            case REFERENCE -> references.add(Bytes.string(text, line.from, line.to));
            case FLAGS -> addFlags(Bytes.string(text, line.from, line.to));
            case PREVIOUS -> sound = addPrevious(line);
            default -> sound = false;
        }
        irregular |= line.irregular || !sound;
        return sound;
    }

    /** Takes over comments that stood in the middle of the entry. */
    void absorb(Comments other) {
        translator.addAll(other.translator);
        notes.addAll(other.notes);
        references.addAll(other.references);
        flags.addAll(other.flags);
        fuzzy |= other.fuzzy;
        irregular = true;
        other.closePrevious();
        previous.putAll(other.previous);
        other.clear();
    }

    /** Whether gettext would take these lines above an entry that is obsolete, or is not. */
    boolean fit(boolean obsolete) {
        closePrevious();
        return !irregular && (previous.isEmpty() || (previous.containsKey(Kind.ID) && previousObsolete == obsolete));
    }

    Translation.@Nullable Previous previous() {
        closePrevious();
        return previous.isEmpty()
                ? null
                : new Translation.Previous(
                        previous.get(Kind.CONTEXT), previous.get(Kind.ID), previous.get(Kind.PLURAL));
    }

    void clear() {
        closePrevious();
        translator.clear();
        notes.clear();
        references.clear();
        flags.clear();
        previous.clear();
        fuzzy = false;
        irregular = false;
        start = -1;
    }

    /** {@link List#copyOf} without the array in between, for the usual sizes. */
    static List<String> copy(List<String> list) {
        return switch (list.size()) {
            case 0 -> List.of();
            case 1 -> List.of(list.get(0));
            case 2 -> List.of(list.get(0), list.get(1));
            default -> List.copyOf(list);
        };
    }

    private int endOfText(Lexer line) {
        int at = line.end;
        while (at > line.to && (text[at - 1] == '\n' || text[at - 1] == '\r')) {
            at--;
        }
        return at;
    }

    private void addFlags(String line) {
        for (String written : line.split(",", -1)) {
            var flag = new StringBuilder();
            for (String word : written.replace('\t', ' ').replace('\u00a0', ' ').split(" ", -1)) {
                if (word.equalsIgnoreCase("fuzzy")) {
                    fuzzy = true;
                } else if (!word.isEmpty()) {
                    flag.append(flag.isEmpty() ? "" : " ").append(word);
                }
            }
            if (!flag.isEmpty()) {
                flags.add(flag.toString());
            }
        }
    }

    private boolean addPrevious(Lexer line) {
        line.from = line.skipSpace(line.from);
        Kind kind = line.statement();
        if (kind.isKeyword() && kind != Kind.FORM) {
            irregular |= previousField != null && kind.compareTo(previousField) <= 0;
            irregular |= line.from == line.to || (previousField != null && line.obsolete != previousObsolete);
            closePrevious();
            previousField = kind;
            previousObsolete = line.obsolete;
        } else if (kind != Kind.PIECE || previousField == null) {
            return false;
        }
        irregular |= line.obsolete != previousObsolete;
        literal.fault = null;
        if (line.from < line.to) {
            literal.read(line);
        }
        return literal.fault == null;
    }

    private void closePrevious() {
        if (previousField != null) {
            previous.put(previousField, literal.take());
            previousField = null;
        }
    }
}
