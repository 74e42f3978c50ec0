package porekey.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static porekey.fuzz.Invariants.require;

import java.util.List;
import java.util.stream.Stream;
import porekey.check.CheckRules;
import porekey.check.Checks;
import porekey.formats.po.Dialect;
import porekey.formats.po.Header;
import porekey.formats.po.Message;
import porekey.markup.Format;
import porekey.markup.Syntax;
import porekey.markup.Token;
import porekey.markup.Tokenizer;
import porekey.patch.Joiner;
import porekey.patch.Passage;
import porekey.patch.Patch;
import porekey.patch.Patcher;
import porekey.patch.Splitter;
import porekey.patch.Terms;

/**
 * Fuzzes the tokenizer and all that reads its tokens. Two bytes choose the dialect and the format flag, if any. Then come a source, its edit and a translation, with a zero byte between them. Any exception is a fault.
 */
public final class MarkupFuzzer {
    private static final CheckRules RULES = new CheckRules(List.of("\\$\\w+"), true, true);
    private static final List<Checks> CHECKS = Stream.of(Dialect.values())
            .map(dialect -> new Checks(dialect, Header.NONE, "pl", RULES))
            .toList();

    private MarkupFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length < 2) {
            return;
        }
        Checks checks = CHECKS.get(Math.floorMod(input[0], CHECKS.size()));
        int format = Math.floorMod(input[1], 2 * Format.values().length);
        List<String> flags =
                format < Format.values().length ? List.of(Format.values()[format].flag(), "max-length:9") : List.of();
        String[] texts = (new String(input, 2, input.length - 2, UTF_8) + "\0\0").split("\0", -1);
        String before = texts[0];
        String after = texts[1];
        String translation = texts[2];
        Message message = message(before, null, flags);
        checks.run(message, List.of(translation));
        checks.run(message(before, after, flags), List.of(translation, after));
        tokenize(before, checks.syntax(message));
        patch(before, after, translation, checks.syntax(message));
        Passage part = Splitter.part(before, translation, after);
        require(part == null || translation.contains(part.translation()), "a part is not from the translation");
        Joiner.join(List.of(new Passage(after, translation, true), new Passage(translation, after, true)), before);
    }

    private static void tokenize(String text, Syntax syntax) {
        for (List<Token> tokens : List.of(Tokenizer.tokens(text, syntax), Tokenizer.tokensWithVerbatim(text, syntax))) {
            int at = 0;
            for (Token token : tokens) {
                require(token.start() == at && text.startsWith(token.text(), at), "a token is out of place");
                at = token.end();
            }
            require(at == text.length(), "the tokens are not all of the text");
        }
    }

    private static void patch(String before, String after, String translation, Syntax syntax) {
        var patcher = new Patcher("pl", new Terms(() -> Stream.of(new Terms.Pair(after, translation))));
        Message old = message(before, null, List.of());
        List<String> forms = List.of(translation);
        require(patcher.patch(old, old, forms, syntax).forms().equals(forms), "no edit changed the translation");
        Patch patch = patcher.patch(old, old.withId(after), forms, syntax);
        require(UTF_8.newEncoder().canEncode(patch.forms().get(0)), "a patch cut a character in two");
        require(!patch.whole() || !patch.forms().get(0).isBlank() || after.isBlank(), "a whole patch left no text");
    }

    private static Message message(String source, String plural, List<String> flags) {
        return new Message(null, source, plural, List.of(), List.of(), flags, false);
    }
}
