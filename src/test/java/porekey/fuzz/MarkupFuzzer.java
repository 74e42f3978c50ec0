package porekey.fuzz;

import porekey.check.CheckRules;
import porekey.check.Checks;
import porekey.formats.po.Dialect;
import porekey.formats.po.Header;
import porekey.patch.Joiner;
import java.util.List;
import porekey.formats.po.Message;
import porekey.patch.Passage;
import porekey.patch.Patch;
import porekey.patch.Patcher;
import porekey.patch.Splitter;
import java.util.stream.Stream;
import porekey.markup.Syntax;
import porekey.patch.Terms;
import porekey.markup.Token;
import porekey.markup.Tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static porekey.fuzz.Invariants.require;

import porekey.markup.Format;

/**
 * Fuzzes the tokenizer and all that reads its tokens. The input is a source, its edit and a translation, with a zero
 * byte between them. Any exception is a fault.
 */
public final class MarkupFuzzer {
    private static final CheckRules RULES = new CheckRules(List.of("\\$\\w+"), true, true);
    private static final List<Checks> CHECKS = Stream.of(Dialect.values())
            .map(dialect -> new Checks(dialect, Header.NONE, "pl", RULES))
            .toList();

    private MarkupFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String[] texts = (new String(input, UTF_8) + "\0\0\0").split("\0", -1);
        String before = texts[0];
        String after = texts[1];
        String translation = texts[2];
        for (Format format : Format.values()) {
            Message flagged = message(before, null, List.of(format.flag(), "max-length:9"));
            CHECKS.get(0).run(flagged, List.of(translation));
            tokenize(before, CHECKS.get(0).syntax(flagged));
        }
        for (Checks checks : CHECKS) {
            Message plural = message(before, after, List.of());
            checks.run(plural, List.of(translation, after));
            tokenize(before, checks.syntax(plural));
            patch(before, after, translation, checks.syntax(plural));
        }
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
