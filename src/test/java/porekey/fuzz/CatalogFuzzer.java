package porekey.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static porekey.fuzz.Invariants.require;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import porekey.formats.po.Catalog;
import porekey.formats.po.CatalogReader;
import porekey.formats.po.Entry;
import porekey.formats.po.Header;
import porekey.formats.po.Message;
import porekey.formats.po.PluralRule;
import porekey.formats.po.Po;
import porekey.formats.po.Refusal;
import porekey.formats.po.Translation;

/** Fuzzes the .po parser, or after an {@code h} the plural header's. Any exception but a refusal is a fault. */
public final class CatalogFuzzer {
    private CatalogFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        byte[] rest = Arrays.copyOfRange(input, 1, input.length);
        switch (input[0]) {
            case 'h' -> pluralHeader(new String(rest, UTF_8));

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
        // Stray lines are not copied, and may have been all that showed the last entry not to be cut short.
        Catalog copy = Po.read(Po.rewrite(read) + (read.warnings().isEmpty() ? "" : "\n\n#\n"));
        require(texts(copy).equals(texts(read)), "a copy reads differently");
        Catalog output = Po.read(Po.write(read, read.header(), slot -> filled(slot, read.header())));
        require(messages(output).equals(messages(read)), "an output has other sources");
        require(
                output.entries().stream().allMatch(entry -> entry.translation().equals(filled(entry, read.header()))),
                "an output has other translations");
    }

    /** A plural gets all its forms, since a last entry that lacks one reads as cut short. */
    private static Translation filled(Entry slot, Header header) {
        Integer count = header.pluralCount();
        int forms = slot.message().plural() == null || count == null ? 1 : count;
        return new Translation(
                Collections.nCopies(forms, "\"x\"\n\\"),
                true,
                List.of(" y"),
                new Translation.Previous(null, "z", null),
                null);
    }

    static void pluralHeader(String rule) {
        Header header = Header.NONE.with("Plural-Forms", rule);
        Integer count = header.pluralCount();
        require(count != null || PluralRule.of(header) == null, "a rule has no count");
        require(count == null || (count >= 1 && count <= 20), "no language has " + count + " forms");
    }

    private static List<Message> messages(Catalog catalog) {
        return catalog.entries().stream().map(CatalogFuzzer::message).toList();
    }

    /** A lone carriage return in a comment is written as a space, since other tools would end the line there. */
    private static Message message(Entry entry) {
        Message read = entry.message();
        UnaryOperator<List<String>> spaced =
                lines -> lines.stream().map(line -> line.replace('\r', ' ')).toList();
        return new Message(
                read.context(),
                read.id(),
                read.plural(),
                spaced.apply(read.notes()),
                spaced.apply(read.references()),
                spaced.apply(read.flags()),
                read.obsolete());
    }

    private static List<List<Object>> texts(Catalog catalog) {
        return catalog.entries().stream()
                .map(entry -> List.of(
                        message(entry),
                        entry.translation().forms(),
                        entry.translation().fuzzy(),
                        entry.translation().damage() == null))
                .toList();
    }
}
