package porekey.match.text;

import java.util.ArrayList;
import java.util.List;
import porekey.markup.Syntax;
import porekey.markup.Tag;
import porekey.markup.Token;
import porekey.markup.Tokenizer;

/** The parts of a source that a translation repeats, so that a change in them makes the translation false. */
public final class Slots {
    private Slots() {}

    /** With a space for each tag. */
    static String withoutTags(String text) {
        if (text.indexOf('<') < 0 && text.indexOf('[') < 0) {
            return text;
        }
        var rest = new StringBuilder();
        int from = 0;
        for (Tag tag : Tokenizer.tags(text)) {
            rest.append(text, from, tag.start()).append(' ');
            from = tag.end();
        }
        return from == 0 ? text : rest.append(text, from, text.length()).toString();
    }

    /** In order, since printf fills them by position. */
    public static List<String> placeholders(String text) {
        return written(Tokenizer.placeholders(text, Syntax.ANY));
    }

    /** Those that a player reads, not those inside tags. */
    public static List<String> numbers(String text) {
        return written(Tokenizer.numbers(text, Syntax.ANY));
    }

    private static List<String> written(List<? extends Token> tokens) {
        var texts = new ArrayList<String>(tokens.size());
        for (Token token : tokens) {
            texts.add(token.text());
        }
        return texts;
    }
}
