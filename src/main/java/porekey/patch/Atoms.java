package porekey.patch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import porekey.markup.Digits;
import porekey.markup.Syntax;
import porekey.markup.Tag;
import porekey.markup.Token;
import porekey.markup.Tokenizer;
import porekey.patch.Atom.Kind;

/** A text cut into atoms, of which the first and the last are breaks. */
final class Atoms {
    private static final String SPACED_THOUSANDS = "\\d{1,3}( \\d{3})+(,\\d+)?";

    private final String text;
    private final Syntax syntax;
    private final List<Atom> atoms = new ArrayList<>();
    private final Map<Integer, Integer> partners = new HashMap<>();
    private final Map<String, List<Integer>> marks = new HashMap<>();

    Atoms(String text, Syntax syntax) {
        this.text = text;
        this.syntax = syntax;
        String body = text.strip();
        int offset = text.length() - text.stripLeading().length();
        add(Kind.BREAK, 0, text.substring(0, offset));
        var open = new ArrayList<Integer>();
        var names = new HashMap<Integer, String>();
        for (Token token : Tokenizer.tokensWithVerbatim(body, syntax)) {
            if (token.isProse()) {
                addProse(token.text(), offset + token.start());
                continue;
            }
            Kind kind = switch (token.kind()) {
                case PLACEHOLDER -> Kind.PLACEHOLDER;
                case VERBATIM -> Kind.VERBATIM;
                case TAG -> Kind.LONE_TAG;
                default -> Kind.SYNTAX;
            };
            add(kind, offset + token.start(), token.text());
            if (token instanceof Tag tag) {
                pair(tag, open, names);
            }
        }
        add(Kind.BREAK, offset + body.length(), text.substring(offset + body.length()));
        for (int i = 0; i < atoms.size(); i++) {
            if (get(i).isMark()) {
                marks.computeIfAbsent(get(i).key(), key -> new ArrayList<>()).add(i);
            }
        }
    }

    /** Another text of the same syntax. */
    Atoms of(String other) {
        return new Atoms(other, syntax);
    }

    String text() {
        return text;
    }

    int size() {
        return atoms.size();
    }

    Atom get(int index) {
        return atoms.get(index);
    }

    /** The other tag of an opener or a closer. */
    int partner(int index) {
        return partners.getOrDefault(index, index);
    }

    /** Where the marks with this key stand. */
    List<Integer> marks(String key) {
        return marks.getOrDefault(key, List.of());
    }

    /** How many more marks with this key it has than the other text. */
    int excess(String key, Atoms other) {
        return marks(key).size() - other.marks(key).size();
    }

    List<Integer> all(Kind kind) {
        var places = new ArrayList<Integer>();
        for (int i = 0; i < size(); i++) {
            if (get(i).is(kind)) {
                places.add(i);
            }
        }
        return places;
    }

    /** All that stands between two atoms. */
    String between(int first, int last) {
        return text.substring(get(first).end(), get(last).start());
    }

    /** The words between two atoms, for comparing, with a star for each other atom that a reader sees. */
    String wording(int first, int last) {
        return atoms.subList(first + 1, last).stream()
                .filter(atom -> !atom.isPairedTag())
                .map(atom -> atom.is(Kind.WORD) ? atom.key() : "*")
                .collect(Collectors.joining(" "));
    }

    /** The next atom in this direction that is no opener or closer. */
    int pastTags(int index, int step) {
        int at = index + step;
        while (get(at).isPairedTag()) {
            at += step;
        }
        return at;
    }

    /** A number's token may have a sign before it and a percent sign after it, which are punctuation here. */
    private void addProse(String prose, int offset) {
        for (int from = 0, to; from < prose.length(); from = to) {
            int first = prose.codePointAt(from);
            if (Character.isDigit(first)) {
                to = prose.length() - (prose.endsWith("%") || prose.endsWith("％") ? 1 : 0);
                add(Kind.NUMBER, offset + from, prose.substring(from, to));
            } else if (isLetter(first)) {
                to = endOfRun(prose, from, Atoms::isLetter);
                add(Kind.WORD, offset + from, prose.substring(from, to));
            } else if (isSpace(first)) {
                to = endOfRun(prose, from, Atoms::isSpace);
                if (prose.substring(from, to).contains("\n")) {
                    add(Kind.BREAK, offset + from, prose.substring(from, to));
                }
            } else {
                to = from + (prose.startsWith("...", from) ? "...".length() : Character.charCount(first));
                add(Kind.PUNCTUATION, offset + from, prose.substring(from, to));
            }
        }
    }

    private void add(Kind kind, int start, String part) {
        Atom last = atoms.isEmpty() ? null : get(size() - 1);
        if (kind == Kind.NUMBER
                && last != null
                && last.is(kind)
                && (last.text() + text.substring(last.end(), start) + part).matches(SPACED_THOUSANDS)) {
            atoms.remove(size() - 1);
            add(kind, last.start(), text.substring(last.start(), start + part.length()));
            return;
        }
        String key = switch (kind) {
            case NUMBER -> Digits.of(part);
            case WORD -> part.toLowerCase(Locale.ROOT);
            case BREAK -> "";
            default -> part;
        };
        atoms.add(new Atom(kind, start, part, key));
    }

    private static int endOfRun(String prose, int from, IntPredicate belongs) {
        int at = from;
        while (at < prose.length() && belongs.test(prose.codePointAt(at))) {
            at += Character.charCount(prose.codePointAt(at));
        }
        return at;
    }

    private static boolean isLetter(int c) {
        int category = Character.getType(c);
        return Character.isLetter(c)
                || category == Character.NON_SPACING_MARK
                || category == Character.COMBINING_SPACING_MARK;
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** Games forgive tags that close in the wrong order, so a closer takes the latest opener of its name. */
    private void pair(Tag tag, List<Integer> open, Map<Integer, String> names) {
        int index = atoms.size() - 1;
        if (tag.role() == Tag.Role.OPENS) {
            open.add(index);
            names.put(index, tag.name());
        }
        for (int i = open.size() - 1; i >= 0 && tag.role() == Tag.Role.CLOSES; i--) {
            if (tag.name().isEmpty() || tag.name().equalsIgnoreCase(names.get(open.get(i)))) {
                int opener = open.remove(i);
                retype(opener, Kind.OPENER, index);
                retype(index, Kind.CLOSER, opener);
                return;
            }
        }
    }

    private void retype(int index, Kind kind, int partner) {
        Atom atom = get(index);
        atoms.set(index, new Atom(kind, atom.start(), atom.text(), atom.key()));
        partners.put(index, partner);
    }
}
