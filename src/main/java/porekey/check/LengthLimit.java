package porekey.check;

import java.text.BreakIterator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import porekey.formats.po.Message;
import porekey.markup.Token;
import porekey.markup.Tokenizer;

/** A translation that is longer than a flag or a developer's comment allows. */
public final class LengthLimit implements Check {
    private static final Pattern STATED = Pattern.compile("(?i)"
            + "(?:max(?:imum|\\.)?[-_ ]?(?:length|len|chars|characters)|(?:char|character|length)[-_ ]?limit)"
            + "(?: is| of)?[\\s\"':=]{0,6}+(\\d{1,6}+)(?!\\s?(?:px|pixel|word|line))"
            + "|(?:max(?:imum|\\.)?(?: of)?|at most|up to|no more than|limit(?:ed to)?)[: ]{1,2}(\\d{1,6}+) ?char"
            + "|(\\d{1,6}+) ?char(?:acter)?s? (?:max|or less|or fewer|limit)");
    private static final int DEEPEST = 20;

    LengthLimit() {}

    /** As in the flag {@code max-length:20}, or the comments "Max 20 characters" and {@code "MaxLength" : "20"}. */
    public static OptionalInt of(Message message) {
        return Stream.concat(message.flags().stream(), message.notes().stream())
                .map(STATED::matcher)
                .filter(Matcher::find)
                .mapToInt(match -> Integer.parseInt(match.group(match.start(1) >= 0 ? 1 : match.start(2) >= 0 ? 2 : 3)))
                .filter(limit -> limit > 0)
                .findFirst();
    }

    @Override
    public void run(TranslatedForm form, List<Finding> findings) {
        of(form.message()).ifPresent(limit -> {
            int length =
                    longestWording(Tokenizer.tokens(form.text(), form.syntax()).iterator(), 0);
            if (length > limit) {
                findings.add(form.finding("length", "has " + length + " characters, but the limit is " + limit));
            }
        });
    }

    /** Up to the end of the choice that it is in. Tags and placeholders count for nothing. */
    private static int longestWording(Iterator<Token> tokens, int depth) {
        int longest = 0;
        int length = 0;
        while (tokens.hasNext()) {
            Token token = tokens.next();
            if (token.kind() == Token.Kind.CHOICE_END && depth > 0) {
                break;
            } else if (token.kind() == Token.Kind.CHOICE_NEXT) {
                longest = Math.max(longest, length);
                length = 0;
            } else if (token.kind() == Token.Kind.CHOICE_START && depth < DEEPEST) {
                length += longestWording(tokens, depth + 1);
            } else {
                length += token.isProse() ? characters(token.text()) : token.kind() == Token.Kind.ESCAPE ? 1 : 0;
            }
        }
        return Math.max(longest, length);
    }

    /** As a reader counts them: a letter with its accents is one. */
    private static int characters(String text) {
        BreakIterator breaks = BreakIterator.getCharacterInstance(Locale.ROOT);
        breaks.setText(text);
        int count = 0;
        while (breaks.next() != BreakIterator.DONE) {
            count++;
        }
        return count;
    }
}
