package porekey.patch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import porekey.markup.Syntax;
import porekey.markup.WordList;

/**
 * Cuts from a translation the part that belongs to a part of its source. Both are cut into lines, those into sentences,
 * and those at commas; a cut counts only where both have as many pieces.
 */
public final class Splitter {
    private static final Pattern LINE =
            Pattern.compile("(?:^|\\n|\\\\n|\\[CR]|</?(?:br|p|li|ul|ol) ?/?>)(?:\\s*+(?:[-*•·–・]|\\d{1,2}[.)])\\s)?");
    private static final Pattern CLAUSE = Pattern.compile("[,;:،]\\s|[，、；：•|]|\\s[/–—-]\\s");

    private static final String MAY_START_MARKUP = "<[{%$@`:";

    private enum Level {
        LINES,
        SENTENCES,
        CLAUSES
    }

    private record Span(int start, int end) {}

    /** One end of the part, in both texts. */
    private record Cut(int inSource, int inTranslation, boolean sure) {}

    private final String source;
    private final String translation;
    // Both ends of a part are looked for in the same pieces.
    private final Map<List<Object>, List<Span>> knownPieces = new HashMap<>();

    private Splitter(String source, String translation) {
        this.source = source;
        this.translation = translation;
    }

    /** Null where the part cannot be told. */
    public static @Nullable Passage part(String source, String translation, String part) {
        if (source.length() + translation.length() > Patcher.LONGEST) {
            return null;
        }
        var words = new WordList(source);
        var wanted = new WordList(part);
        var splitter = new Splitter(source, translation);
        for (int at = words.indexOf(wanted, 0); at >= 0; at = words.indexOf(wanted, at + wanted.size())) {
            Cut from = splitter.cut(words.get(at).start(), true);
            Cut to = splitter.cut(words.get(at + wanted.size() - 1).end(), false);
            if (from != null && to != null && from.inTranslation() < to.inTranslation()) {
                return new Passage(
                        source.substring(from.inSource(), to.inSource()),
                        translation.substring(from.inTranslation(), to.inTranslation()),
                        from.sure() && to.sure());
            }
        }
        return null;
    }

    /** Narrows both texts down to the piece that starts, or ends, with the word at this place. */
    private @Nullable Cut cut(int place, boolean opening) {
        var span = new Span(0, source.length());
        var own = new Span(0, translation.length());
        for (Level level : Level.values()) {
            List<Span> pieces = knownPieces(source, span, level);
            List<Span> ownPieces = knownPieces(translation, own, level);
            if (pieces.isEmpty() || ownPieces.isEmpty()) {
                return null;
            }
            int index = 0;
            while (index < pieces.size() - 1 && pieces.get(index).end() + (opening ? 0 : 1) <= place) {
                index++;
            }
            Span piece = pieces.get(index);
            boolean alike = pieces.size() == ownPieces.size();
            boolean outermost = index == (opening ? 0 : pieces.size() - 1);
            Span ownPiece = ownPieces.get(alike ? index : opening ? 0 : ownPieces.size() - 1);
            if ((alike || outermost)
                    && !hasWords(source, opening ? piece.start() : place, opening ? place : piece.end())) {
                return opening
                        ? new Cut(piece.start(), ownPiece.start(), level != Level.CLAUSES)
                        : new Cut(piece.end(), ownPiece.end(), level != Level.CLAUSES);
            } else if (alike) {
                span = piece;
                own = ownPiece;
            }
        }
        return null;
    }

    private List<Span> knownPieces(String text, Span span, Level level) {
        return knownPieces.computeIfAbsent(List.of(text, span, level), key -> pieces(text, span, level));
    }

    /** Without the spaces, bullets and commas between them. */
    private static List<Span> pieces(String text, Span span, Level level) {
        var pieces = new ArrayList<Span>();
        int start = span.start();
        if (level == Level.SENTENCES) {
            var atoms = new Atoms(text.substring(span.start(), span.end()), Syntax.ANY);
            for (int last : Sentences.ends(atoms)) {
                int end = span.start() + atoms.get(last).end();
                add(text, start, end, pieces);
                start = end;
            }
            return pieces;
        }
        Matcher gap = (level == Level.LINES ? LINE : CLAUSE).matcher(text).region(span.start(), span.end());
        for (; gap.find(); start = gap.end()) {
            add(text, start, gap.start(), pieces);
        }
        add(text, start, span.end(), pieces);
        return pieces;
    }

    private static void add(String text, int from, int to, List<Span> pieces) {
        if (hasWords(text, from, to)) {
            String piece = text.substring(from, to);
            int start = to - piece.stripLeading().length();
            pieces.add(new Span(start, start + piece.strip().length()));
        }
    }

    private static boolean hasWords(String text, int from, int to) {
        // Mostly a word comes before any markup, which spares tokenizing. A link counts as one.
        for (int at = from; at < to; at++) {
            char next = text.charAt(at);
            if (Character.isLetterOrDigit(next)) {
                return true;
            } else if (MAY_START_MARKUP.indexOf(next) >= 0 || Character.isSurrogate(next)) {
                return new WordList(text.substring(from, to)).size() > 0;
            }
        }
        return false;
    }
}
