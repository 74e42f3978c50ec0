package porekey.markup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import porekey.markup.Token.Kind;

/** Cuts a text into prose and markup. Checks, word counts, the matcher and patches all see a text through it. */
public final class Tokenizer {
    /** Far more than any real text has; it bounds the work on one that is nothing but placeholders. */
    static final int MOST_PLACEHOLDERS = 1_000;

    private static final class Numbers {
        static final Pattern ANY =
                Pattern.compile("(?:(?<!\\w)[-+−])?\\p{Nd}++(?:[.,:/٫٬\\u00a0\\u202f]\\p{Nd}++){0,9}[%％]?");
    }

    private static final class Verbatim {
        static final Pattern ANY =
                Pattern.compile("``[^`]{1,300}+``|(?::[a-z]{1,20}+(?::[a-z]{1,20}+)?:)?`[^`]{1,300}+`_{0,2}"
                        + "|\\[#[\\w-]{0,30}+]_|\\b[a-z]{3,5}://[!-~&&[^\"<>()\\[\\]]]{0,500}[\\w/]");
        static final Pattern LABELLED_LINK = Pattern.compile("`[^`<]++(<[a-z]++://[^`>]++>`_++)");
    }

    private Tokenizer() {}

    /** In order, and without gaps: joined, they are the text. A placeholder inside a tag is part of the tag. */
    public static List<Token> tokens(String text, Syntax syntax) {
        return withTagsAndProse(text, filledIn(text, syntax));
    }

    /** Like {@link #tokens}, but links and the inline code of Markdown and reStructuredText are tokens too. */
    public static List<Token> tokensWithVerbatim(String text, Syntax syntax) {
        List<Token> markup = filledIn(text, syntax);
        if (text.contains("://")
                || (text.indexOf('`') >= 0 && syntax.engine() != Syntax.Engine.UNREAL)
                || text.contains("]_")) {
            for (Matcher match = Verbatim.ANY.matcher(text); match.find(); ) {
                Matcher link = Verbatim.LABELLED_LINK.matcher(text).region(match.start(), match.end());
                // A link's label is translated, so only its address is verbatim.
                markup.add(
                        link.matches()
                                ? Token.Plain.of(Kind.VERBATIM, text, link.start(1), link.end(1))
                                : Token.Plain.of(Kind.VERBATIM, text, match.start(), match.end()));
            }
        }
        return withTagsAndProse(text, markup);
    }

    private static List<Token> withTagsAndProse(String text, List<Token> markup) {
        Tag.find(text, markup);
        var tokens = new ArrayList<Token>();
        int at = 0;
        for (Token token : withoutOverlaps(markup)) {
            addProse(text, at, token.start(), tokens);
            tokens.add(token);
            at = token.end();
        }
        addProse(text, at, text.length(), tokens);
        return tokens;
    }

    /** In order, with those inside tags, since a program fills them in before anything reads the tags. */
    public static List<Placeholder> placeholders(String text, Syntax syntax) {
        return only(Placeholder.class, filledIn(text, syntax));
    }

    public static List<Tag> tags(String text) {
        var tags = new ArrayList<Token>(0);
        Tag.find(text, tags);
        return only(Tag.class, tags);
    }

    /** The numbers that a player reads, not those inside tags or placeholders. */
    public static List<Token> numbers(String text, Syntax syntax) {
        return hasDigit(text, 0, text.length())
                ? tokens(text, syntax).stream()
                        .filter(token -> token.kind() == Kind.NUMBER)
                        .toList()
                : List.of();
    }

    /** What a formatting call acts on. Of two grammars that claim one place, the one that is asked first wins. */
    private static List<Token> filledIn(String text, Syntax syntax) {
        var found = new ArrayList<Token>(0);
        syntax.own().find(text, found);
        for (Format format : syntax.formats()) {
            found.addAll(format.parse(text).tokens());
        }
        if (text.indexOf('{') >= 0 && !syntax.declares('{')) {
            Braces.find(text, syntax, found);
        }
        Sigils.find(text, syntax, found);
        return found;
    }

    private static <T extends Token> List<T> only(Class<T> type, List<Token> found) {
        if (found.isEmpty()) {
            return List.of();
        }
        var wanted = new ArrayList<T>();
        for (Token token : withoutOverlaps(found)) {
            if (type.isInstance(token)) {
                wanted.add(type.cast(token));
            }
        }
        return wanted;
    }

    private static List<Token> withoutOverlaps(List<Token> found) {
        if (found.size() < 2) {
            return found;
        }
        found.sort(Comparator.comparingInt(Token::start));
        var kept = new ArrayList<Token>(found.size());
        int end = 0;
        for (Token token : found) {
            if (token.start() >= end) {
                kept.add(token);
                end = token.end();
            }
        }
        return kept;
    }

    private static void addProse(String text, int from, int to, List<Token> tokens) {
        int at = from;
        if (hasDigit(text, from, to)) {
            for (Matcher number = Numbers.ANY.matcher(text).region(from, to); number.find(); at = number.end()) {
                if (number.start() > at) {
                    tokens.add(Token.Plain.of(Kind.TEXT, text, at, number.start()));
                }
                tokens.add(Token.Plain.of(Kind.NUMBER, text, number.start(), number.end()));
            }
        }
        if (to > at) {
            tokens.add(Token.Plain.of(Kind.TEXT, text, at, to));
        }
    }

    private static boolean hasDigit(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c < 128 ? c >= '0' && c <= '9' : Character.isDigit(c)) {
                return true;
            }
        }
        return false;
    }
}
