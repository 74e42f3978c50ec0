package porekey.formats.po;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static porekey.formats.po.Po.HEADER;
import static porekey.formats.po.Po.entry;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogWriterTest {
    private static final String GETTEXT = HEADER + """
            #Section two


            #. A note
            #: a.c:1   b.c:2
            #,c-format
            msgid   "Tide "
              "table"
            msgstr ""

            # The end
            """;

    @Test
    void anUnchangedFileComesOutByteForByte() {
        for (String text :
                List.of(GETTEXT, "\ufeff\n" + GETTEXT.replace("\"\n", "\"\r\n"), "msgid \"a\"\nmsgstr \"b\"")) {
            assertThat(Po.rewrite(Po.read(text))).isEqualTo(text);
        }
    }

    @Test
    void changesOnlyWhatDiffers() {
        Catalog template = Po.read(GETTEXT);
        var guess = new Translation(
                List.of("Gezeiten"),
                true,
                List.of("Section two", " Sure?"),
                new Translation.Previous("k", "Tides", null),
                null);
        assertThat(Po.write(template, template.header(), slot -> guess)).isEqualTo(HEADER + """
                #Section two


                # Sure?
                #. A note
                #: a.c:1   b.c:2
                #, fuzzy, c-format
                #| msgctxt "k"
                #| msgid "Tides"
                msgid   "Tide "
                  "table"
                msgstr "Gezeiten"

                # The end
                """);
    }

    @Test
    void takesAwayAnotherLanguagesCommentsAndFlag() {
        Catalog template = Po.read("# Revoir\n#, fuzzy\n#| msgid \"b\"\nmsgid \"a\"\nmsgstr \"\"\n\"x\"\n");
        assertThat(Po.write(template, Header.NONE, slot -> Translation.of(List.of(""))))
                .isEqualTo("msgid \"a\"\nmsgstr \"\"\n");
    }

    @Test
    void writesAnewTheLinesThatGettextWouldReject() {
        assertThat(
                        Po.rewrite(
                                Po.read(
                                        "#| msgctxt \"k\"\nMsgid\u00a0\"a\" msgstr \"b\"\n\n#~| msgid \"x\"\n#: c\nmsgid \"c\"\nmsgstr \"\"\n")))
                .isEqualTo("msgid \"a\"\nmsgstr \"b\"\n\n#: c\n#| msgid \"x\"\nmsgid \"c\"\nmsgstr \"\"\n");
    }

    @Test
    void wrapsAsTheTemplateDoes() {
        var text = Translation.of(List.of("Ebbe\n" + "und Flut ".repeat(10)));
        assertThat(Po.write(Po.read(GETTEXT), Header.NONE, slot -> text))
                .contains("msgstr \"\"\n\"Ebbe\\n\"\n\"" + "und Flut ".repeat(8) + "und \"\n\"Flut und Flut \"\n");
        assertThat(Po.write(Po.read(GETTEXT.replace("\"\n  \"", "")), Header.NONE, slot -> text))
                .contains("msgstr \"Ebbe\\nund Flut");
    }

    @Test
    void anUnrealFileIsNeverWrappedAndHasAnEmptyLineAfterEveryEntry() {
        String wrapped = entry("A", "Ebb \"\n\"tide", "").strip() + "\n"
                + entry("B", "Flood", "").strip();
        assertThat(Po.write(Po.read(wrapped), Header.NONE, slot -> Translation.of(List.of("a\nb"))))
                .isEqualTo(entry("A", "Ebb \"\n\"tide", "a\\nb") + entry("B", "Flood", "a\\nb"));
    }

    @Test
    void theHeaderIsTheDropsWithTheTemplatesDateAndLineEnds() {
        Catalog template = Po.read(
                "\ufeffmsgid \"\"\r\r\nmsgstr \"POT-Creation-Date: new\\nLanguage: en\\n\"\r\r\n\r\r\nmsgid \"a\"\r\r\nmsgstr \"\"\r\r\n");
        Catalog drop = Po.read(
                "# Ours\nmsgid \"\"\nmsgstr \"POT-Creation-Date: old\\nContent-Type: text/plain; charset=latin1\\n\"\n"
                        + entry("A", "a", "b"));
        assertThat(Po.write(template, drop.header(), Entry::translation)).isEqualTo("""
                \ufeff# Ours
                msgid ""
                msgstr ""
                "POT-Creation-Date: new\\n"
                "Content-Type: text/plain; charset=UTF-8\\n"

                msgid "a"
                msgstr ""
                """.replace("\n", "\r\n"));
        assertThat(Po.write(template, Header.NONE, Entry::translation)).contains("\"Language: \\n\"");
    }

    @Test
    void kleisFieldsWithoutLineBreaksStayAsTheyAre() {
        String header = "msgid \"\"\nmsgstr \"\"\n\"Application: Tides\"\n\"POT Version: 2.0\"\n\n";
        Catalog drop = Po.read(header + "msgid \"a\"\nmsgstr \"\"\n");
        assertThat(drop.header().field("POT Version")).isEqualTo("2.0");
        assertThat(Po.write(Po.read(entry("A", "a", "")), drop.header(), Entry::translation))
                .startsWith(header);
    }

    @Test
    void replacesTheIdLeavesOutSlotsAndAppendsObsoleteEntries() throws IOException {
        Catalog template = Po.read(entry("A", "Left out", "") + entry("B", "Hrabour", "Harbour"));
        var out = new ByteArrayOutputStream();
        var writer = new CatalogWriter(template, Header.NONE, out);
        writer.fill(template.entries().get(1), "Harbour", Translation.of(List.of("Hafen")));
        writer.appendObsolete(template.entries().get(0).message(), Translation.of(List.of("Weg")));
        writer.finish();
        assertThat(out.toString(UTF_8).stripLeading())
                .isEqualTo(entry("B", "Harbour", "Hafen")
                        + entry("A", "Left out", "Weg").replace("msg", "#~ msg"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UNREAL  | #. SourceLocation: /Game/A | Menus
            UNREAL  | #: a                       | Menus,Start
            KODI    | #: a                       | #123
            KLEI    | #. STRINGS.UI.START        | STRINGS.UI.START
            GETTEXT | #: a                       | a verb, not a noun
            """)
    void tellsTheDialect(Dialect dialect, String comment, String context) {
        assertThat(Po.read(comment + "\nmsgctxt \"" + context + "\"\nmsgid \"a\"\nmsgstr \"\"\n")
                        .dialect())
                .isEqualTo(dialect);
    }
}
