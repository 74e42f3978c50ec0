package porekey.formats.po;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.formats.po.Po.HEADER;
import static porekey.formats.po.Po.entry;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MsgstrLayoutTest {
    private static final String WRAPPING = "msgid \"Tide \"\n\"table\"\nmsgstr \"\"\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "msgstr \"\"\n\"潮の\"\n\"満ち引き\"\n",
                "msgstr \"Ebbe \"\n\"und Flut\"\n",
                "msgstr \"Ebbe\\nund Flut\"\n",
                "msgstr \"Ebbe und Flut und Ebbe und Flut und Ebbe und Flut und Ebbe und Flut und Ebbe und Flut\"\n",
                "msgstr \"Rot\\033[0m\\v \\x41 \\303\\244\"\n"
            })
    void aCarriedTextKeepsItsLinesAndEscapes(String lines) {
        assertThat(carried(first("msgid \"a\"\n" + lines), WRAPPING)).endsWith("\"table\"\n" + lines);
    }

    @Test
    void aFormThatWasChangedIsWrittenAnew() {
        Translation read = first("msgid \"a\"\nmsgid_plural \"b\"\nmsgstr[0] \"\\101\"\nmsgstr[1] \"B\"\n\"B\"\n");
        var changed = new Translation(List.of("C", "BB", "D"), false, List.of(), null, null, read.spelling());
        assertThat(carried(changed, "msgid \"a\"\nmsgid_plural \"b\"\nmsgstr[0] \"\"\n"))
                .endsWith("msgstr[0] \"C\"\nmsgstr[1] \"B\"\n\"B\"\nmsgstr[2] \"D\"\n");
    }

    @Test
    void unrealGetsTheEscapesOnOneLine() {
        assertThat(carried(first("msgid \"a\"\nmsgstr \"\"\n\"\\033a \"\n\"b\"\n"), entry("A", "a", "")))
                .contains("msgstr \"\\033a b\"\n");
        assertThat(carried(first("msgid \"a\"\nmsgstr \"\\7\"\n\"7\"\n"), entry("A", "a", "")))
                .contains("msgstr \"\0077\"\n");
    }

    @Test
    void escapesOfAnotherCharsetAreNotKept() {
        String drop = Po.header("de", "ISO-8859-1") + "msgid \"a\"\nmsgstr \"\\344\"\n";
        Translation read = Po.read(drop.getBytes(StandardCharsets.ISO_8859_1))
                .entries()
                .get(0)
                .translation();
        assertThat(carried(read, WRAPPING)).endsWith("msgstr \"ä\"\n");
    }

    @Test
    void spellingIsNoPartOfTheText() {
        Translation plain = first("msgid \"\\a\"\nmsgstr \"ab\"\n");
        assertThat(plain.spelling()).isNull();
        assertThat(first("msgid \"a\"\nmsgstr \"a\"\n\"b\"\n")).isEqualTo(plain).hasSameHashCodeAs(plain);
    }

    private static Translation first(String entries) {
        return Po.read(HEADER + entries + "\n").entries().get(0).translation();
    }

    private static String carried(Translation text, String template) {
        return Po.write(Po.read(template), Header.NONE, slot -> text);
    }
}
