package porekey.formats.po;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static porekey.formats.po.Po.HEADER;
import static porekey.formats.po.Po.entry;
import static porekey.formats.po.Po.header;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalTest {
    private static final String ENTRY = entry("A", "Net", "Netz");

    static Stream<Arguments> saysWhatItIs() {
        return Stream.of(
                arguments("empty", " \r\n"),
                arguments("empty", "\0\0\0\0"),
                arguments("no entries", HEADER),
                arguments("not a PO catalog", "Dear team, the files follow tomorrow.\n"),
                arguments(".mo", "\u0095\004\022\u00de\0\0"),
                arguments(".locres", "\016\024tug\u00fc\003J"),
                arguments("PDF", "%PDF-1.7\n" + ENTRY),
                arguments("gzip", "\037\u008b\010\0"),
                arguments("7z", "7z\u00bc\u00af'\034"),
                arguments("RAR", "Rar!\032\007"),
                arguments("tar", "de/Game.po" + "\0".repeat(247) + "ustar\0" + ENTRY),
                arguments("ZIP", "PK\003\004de/Game.po\n" + ENTRY),
                arguments("Word", "PK\003\004[Content_Types].xml"),
                arguments("binary", "\001\002\0\u00ff\u00fd\003\007\010\011"),
                arguments("binary", "\u0089PNG\r\n\032\n\0\0\0\rIHDR"),
                arguments("HTML", "<html><pre>\n" + ENTRY),
                arguments("XLIFF", "<?xml version=\"1.0\"?>\n<xliff version=\"1.2\">"),
                arguments("XML", "<resources><string name=\"a\">b</string></resources>"),
                arguments("RTF", "{\\rtf1\\ansi\n" + ENTRY),
                arguments("JSON", "{\n  \"net\": \"Netz\"\n}"),
                arguments("CSV", "msgid\tmsgstr\nNet\tNetz\n"),
                arguments("CSV", "Key;Source\nA;Fähre\n"),
                arguments("spreadsheet", "\"msgid \"\"Net\"\"\"\n\"msgstr \"\"Netz\"\"\"\n"),
                arguments("git lfs pull", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n"),
                arguments("patch", "--- a/de.po\n+++ b/de.po\n@@ -1,4 +1,4 @@\n" + ENTRY.indent(1)),
                arguments("e-mail", "From: agency\nContent-Transfer-Encoding: quoted-printable\n\n" + ENTRY),
                arguments("not a PO catalog", ENTRY.replaceAll("(?m)^", "> ")),
                arguments("two languages", HEADER + ENTRY + header("fr", "UTF-8") + ENTRY),
                arguments(
                        "two encodings",
                        header("de", "ISO-8859-1") + entry("B", "x", "ä") + header("de", "CP850") + ENTRY));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void saysWhatItIs(String word, String bytes) {
        assertThatThrownBy(() -> Po.read(bytes.getBytes(ISO_8859_1)))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("drop.po")
                .hasMessageContaining(word);
    }

    @Test
    void aWordWhereTarHasItsMarkIsOnlyAWord() {
        String start = "msgid \"Fit\"\nmsgstr \"";
        String text = " ".repeat(255 - start.length()) + "Ajustar";

        assertThat(Po.read(start + text + "\"\n").entries().get(0).translation().forms())
                .containsExactly(text);
    }

    @Test
    void looksThroughUtf16() {
        assertThatThrownBy(() -> Po.read(("<html><pre>\n" + ENTRY).getBytes(UTF_16)))
                .hasMessageContaining("HTML");
    }

    @Test
    void theLimitOnAStringCountsAllItsPieces() {
        byte[] bytes = ("msgid \"a\"\nmsgstr \"\"\n" + "\"0123456789\"\n".repeat(10)).getBytes(UTF_8);
        assertThat(CatalogReader.read("x", bytes, null, 100).entries()).hasSize(1);
        assertThatThrownBy(() -> CatalogReader.read("x", bytes, null, 99))
                .hasMessageStartingWith("x:12:")
                .hasMessageContaining("POREKEY_MAX_STRING_SIZE");
    }
}
