package porekey.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import porekey.check.CheckRules;
import porekey.check.Checks;
import porekey.formats.po.Catalog;
import porekey.formats.po.CatalogReader;
import porekey.formats.po.Dialect;
import porekey.formats.po.Entry;
import porekey.formats.po.Header;
import porekey.formats.po.Message;
import porekey.formats.po.PluralRule;
import porekey.formats.po.Po;
import porekey.formats.po.Refusal;
import porekey.formats.po.Translation;
import porekey.markup.Format;
import porekey.markup.Token;
import porekey.markup.Tokenizer;
import porekey.patch.Patcher;
import porekey.patch.Terms;

/** Jazzer's target. The first byte chooses the parser; any exception but a refusal is a fault. */
public final class ParserFuzzer {
    private ParserFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        byte[] rest = Arrays.copyOfRange(input, 1, input.length);
        switch (input[0]) {
            case 'h' -> pluralHeader(new String(rest, UTF_8));
            case 'p' -> placeholders(new String(rest, UTF_8));
            default -> catalog(rest);
        }
    }

    /** Whatever was read must be written so that it reads back the same, and sound. */
    static void catalog(byte[] bytes) {
        Catalog read;
        try {
            read = CatalogReader.read("fuzz.po", bytes, null, 1 << 10);
        } catch (Refusal expected) {
            return;
        }
        // A damaged template is never written.
        if (read.entries().stream().anyMatch(entry -> entry.translation().damage() != null)) {
            return;
        }
        Catalog copy = Po.read(Po.rewrite(read));
        require(texts(copy).equals(texts(read)), "a copy reads differently");
        var filled = new Translation(
                List.of("\"x\"\n\\"), true, List.of(" y"), new Translation.Previous(null, "z", null), null);
        Catalog output = Po.read(Po.write(read, read.header(), slot -> filled));
        require(messages(output).equals(messages(read)), "an output has other sources");
        require(
                output.entries().stream().allMatch(entry -> entry.translation().equals(filled)),
                "an output has other translations");
    }

    static void pluralHeader(String rule) {
        Header header = Header.NONE.with("Plural-Forms", rule);
        Integer count = header.pluralCount();
        require(count != null || PluralRule.of(header) == null, "a rule has no count");
        require(count == null || (count >= 1 && count <= 20), "no language has " + count + " forms");
    }

    static void placeholders(String texts) {
        List<String> parts = List.of((texts + "\n\n").split("\n", 4));
        for (Dialect dialect : Dialect.values()) {
            var checks = new Checks(dialect, Header.NONE, "pl", new CheckRules(List.of("\\$\\w+"), true, true));
            for (Format format : Format.values()) {
                List<String> flags = List.of(format.flag(), "max-length:9");
                var message = new Message(null, parts.get(0), null, List.of(), List.of(), flags, false);
                checks.run(message, List.of(parts.get(1)));
                String joined = Tokenizer.tokens(parts.get(1), checks.syntax(message)).stream()
                        .map(Token::text)
                        .collect(Collectors.joining());
                require(joined.equals(parts.get(1)), "the tokens are not the text");
            }
            var plural = new Message(null, parts.get(0), parts.get(1), List.of(), List.of(), List.of(), false);
            checks.run(plural, parts.subList(1, 3));
            new Patcher("pl", Terms.NONE)
                    .patch(plural, plural.withId(parts.get(1)), parts.subList(1, 3), checks.syntax(plural));
        }
    }

    private static List<Message> messages(Catalog catalog) {
        return catalog.entries().stream().map(Entry::message).toList();
    }

    private static List<List<Object>> texts(Catalog catalog) {
        return catalog.entries().stream()
                .map(entry -> List.of(
                        entry.message(),
                        entry.translation().forms(),
                        entry.translation().fuzzy(),
                        entry.translation().damage() == null))
                .toList();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
