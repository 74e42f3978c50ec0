package porekey.formats.po;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static porekey.formats.po.Po.HEADER;
import static porekey.formats.po.Po.entry;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The same catalog as editors, mail and source control pass it on. */
class LayoutTest {
    private static final String FIRST = entry("A", "Row the boat", "Rudere das Boot");
    private static final String SECOND = entry("B", "Sweet \\\"cider\\\"", "Süßer \\\"Most\\\"\\n");
    private static final String CLEAN = HEADER + FIRST + SECOND;

    static Stream<Arguments> withoutAWord() {
        return Stream.of(
                arguments("two BOMs", "\ufeff\ufeff" + CLEAN),
                arguments("a BOM saved as Latin-1", "ï»¿" + CLEAN),
                arguments("CR LF", CLEAN.replace("\n", "\r\n")),
                arguments("three CRs", CLEAN.replace("\n", "\r\r\r\n")),
                arguments("CR", CLEAN.replace("\n", "\r")),
                arguments("LF CR", CLEAN.replace("\n", "\n\r")),
                arguments("CR after strings only", CLEAN.replace("\"\n", "\"\r")),
                arguments("CR after comments only", CLEAN.replace("\nmsgctxt", "\rmsgctxt")),
                arguments("double spaced", CLEAN.replace("\n", "\n\n")),
                arguments("no empty lines", CLEAN.replace("\n\n", "\n")),
                arguments("indented", CLEAN.replace("\n", "\n \t")),
                arguments("tabs from a spreadsheet", CLEAN.replace("\n", "\t\t\n")),
                arguments(
                        "no-break spaces",
                        CLEAN.replace("msgstr ", "\u00a0msgstr\u00a0").replace("\"\n", "\"\u00a0\n")),
                arguments("direction marks", CLEAN.replace("\"\n", "\"\u200f\n")),
                arguments("an ideographic space", CLEAN.replace("msgstr ", "msgstr\u3000")),
                arguments("capitals", CLEAN.replace("msg", "Msg")),
                arguments("no space after the keyword", CLEAN.replace("msgid ", "msgid")),
                arguments("the string on the next line", CLEAN.replace("msgstr ", "msgstr\n")),
                arguments("one line an entry", CLEAN.replace("\"\nmsg", "\" msg")),
                arguments("two pieces on a line", CLEAN.replace("Rudere das", "Rudere \" \"das")),
                arguments("NUL padding", CLEAN.strip() + "\0\0\0\0"),
                arguments("Ctrl-Z", CLEAN + "\u001a\r\n"),
                arguments("a form feed", HEADER + FIRST + "\f\n" + SECOND),
                arguments("octal escapes", CLEAN.replace("ü", "\\303\"\n\"\\274")),
                arguments("hex escapes", CLEAN.replace("ß", "\\xc3\\x9f")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void withoutAWord(String name, String text) {
        Catalog catalog = Po.read(text);
        assertReadsAsClean(catalog);
        assertThat(catalog.warnings()).isEmpty();
    }

    static Stream<Arguments> withAWarning() {
        return Stream.of(
                arguments("a title", "Batch 3\nfrom the agency\n\n" + CLEAN, "1 stray-text"),
                arguments("a signature", CLEAN + "Kind regards\n", "17 stray-text"),
                arguments("a code fence", CLEAN.strip() + "\n```\n", "16 stray-text"),
                arguments(
                        "a comment's second line", CLEAN.replace("/Game/B\n", "/Game/B\nsee \"B\"\n"), "13 stray-text"),
                arguments("joined files", HEADER + FIRST + "\ufeff" + HEADER + SECOND, "12 second-header"),
                arguments(
                        "joined on one line", HEADER + FIRST.strip() + "\ufeff" + HEADER + SECOND, "10 second-header"),
                arguments("cut in a comment", CLEAN + "#: /Game/", "17 cut-short"),
                arguments("a header's quote lost", CLEAN.replace("UTF-8\\n\"", "UTF-8\\n"), "4 damaged-header"),
                arguments(
                        "a conflict in the header",
                        CLEAN.replace("\"Plural", "<<<<<<< a\n\"X: 1\\n\"\n=======\n\"X: 2\\n\"\n>>>>>>> b\n\"Plural"),
                        "5 merge-conflict"),
                arguments(
                        "a conflict in a comment",
                        CLEAN.replace("#: /Game/B\n", "<<<<<<< a\n#: /Game/B\n=======\n#: /Game/C\n>>>>>>> b\n"),
                        "12 merge-conflict"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void withAWarning(String name, String text, String warning) {
        Catalog catalog = Po.read(text);
        assertReadsAsClean(catalog);
        assertThat(Po.warnings(catalog)).containsExactly(warning);
    }

    @Test
    void aCommentInsideAnEntryStaysItsOwn() {
        Catalog catalog = Po.read(CLEAN.replace("msgstr \"Rud", "# too formal?\n#,Fuzzy c-format\nmsgstr \"Rud"));
        assertThat(catalog.entries().get(0).translation())
                .isEqualTo(new Translation(List.of("Rudere das Boot"), true, List.of(" too formal?"), null, null));
        assertThat(catalog.entries().get(0).message().flags()).containsExactly("c-format");
    }

    @Test
    void aRawCarriageReturnInAStringOrACommentIsText() {
        String text = HEADER + "#. one\rtwo\n" + entry("A", "x", "a\rb");
        assertThat(Po.texts(Po.read(text))).containsExactly("x=a\rb");
        assertThat(Po.rewrite(Po.read(text))).isEqualTo(text);
    }

    @Test
    void readsObsoleteEntriesAndWhatAGuessWasMadeFrom() {
        Entry entry = Po.read("""
                #, fuzzy
                #~| msgctxt "k"
                #~| msgid ""
                #~| "An oar"
                #~ msgid "Oar"
                #~ msgid_plural "Oars"
                #~ msgstr[0] "Ru"
                #~ "der"
                #~ msgstr[1] "Riemen"
                """).entries().get(0);
        assertThat(entry.message()).isEqualTo(new Message(null, "Oar", "Oars", List.of(), List.of(), List.of(), true));
        assertThat(entry.translation())
                .isEqualTo(new Translation(
                        List.of("Ruder", "Riemen"),
                        true,
                        List.of(),
                        new Translation.Previous("k", "An oar", null),
                        null));
    }

    private static void assertReadsAsClean(Catalog catalog) {
        for (Catalog each : List.of(catalog, Po.read(Po.rewrite(catalog)))) {
            assertThat(Po.texts(each))
                    .containsExactly("Row the boat=Rudere das Boot", "Sweet \"cider\"=Süßer \"Most\"\n");
            assertThat(each.entries().get(1).message().references()).containsExactly("/Game/B");
            assertThat(each.header().field("language")).isEqualTo("de");
            assertThat(each.header().pluralCount()).isEqualTo(2);
        }
        assertThat(Po.read(Po.rewrite(catalog)).warnings())
                .allMatch(each -> each.code().equals("stray-comments"));
    }
}
