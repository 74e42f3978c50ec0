package porekey.formats.po;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static porekey.formats.po.Po.HEADER;
import static porekey.formats.po.Po.entry;
import static porekey.formats.po.Po.header;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @ParameterizedTest
    @CsvSource({
        "ISO-8859-1, ISO-8859-1, Fähre, 0",
        "latin2, ISO-8859-2, Łódź, 0",
        "iso_8859_15, ISO-8859-15, 5 €, 0",
        "Win-1251, windows-1251, Паром, 0",
        "macintosh, x-MacRoman, Fähre, 0",
        "KOI8-R, KOI8-R, Паром, 0",
        "Shift-JIS, Shift_JIS, 能力表, 0",
        "CP932, windows-31j, ①能, 0",
        "EUC-JP, EUC-JP, 渡し船, 0",
        "ISO-2022-JP, ISO-2022-JP, あ渡し船, 0",
        "GBK, GBK, 渡船乗, 0",
        "BIG5, Big5, 許功蓋, 0",
        "EUC-KR, EUC-KR, 나룻배, 0",
        "UTF-16, UTF-8, Fähre, 0",
        "ASCII, UTF-8, Fähre, 0",
        "nonsense, UTF-8, Fähre, 0",
        "ISO-8859-1, windows-1252, „Fähre“, 1",
        "GB2312, GBK, 渡船乗, 1",
        "EUC-KR, x-windows-949, 똠방, 1",
        "windows-1251, UTF-8, Паром, 1",
        "GBK, UTF-8, 渡船, 1"
    })
    void readsWhatTheBytesAndTheHeaderShow(String label, String actual, String text, int warnings) {
        Catalog catalog = Po.read((header("xx", label) + entry("A", "Ferry", text)).getBytes(Charset.forName(actual)));
        assertThat(Po.texts(catalog)).containsExactly("Ferry=" + text);
        assertThat(catalog.warnings()).hasSize(warnings);
        assertThat(Po.rewrite(catalog)).contains("charset=UTF-8", text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void wideEncodingsNeedNoBom(String name) {
        for (String bom : new String[] {"", "\ufeff", "\ufeff\ufeff"}) {
            byte[] bytes = (bom + "# 渡し船\n" + header("ja", "EUC-JP") + entry("A", "Ferry", "船⛴𠮷"))
                    .getBytes(Charset.forName(name));
            assertThat(Po.texts(Po.read(bytes))).containsExactly("Ferry=船⛴𠮷");
            assertThat(Po.texts(Po.read(Arrays.copyOf(bytes, bytes.length - 1))))
                    .containsExactly("Ferry=船⛴𠮷");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "Shift_JIS", "GB18030"})
    void joinsACharacterThatWasWrappedInItsMiddle(String name) {
        String bytes = new String("能力表".getBytes(Charset.forName(name)), ISO_8859_1);
        String wrapped = String.join("\"\r\n\"", bytes.split(""));
        assertThat(Po.texts(Po.read((header("ja", name) + entry("A", "Skills", wrapped)).getBytes(ISO_8859_1))))
                .containsExactly("Skills=能力表");
    }

    @Test
    void escapesAreInTheFilesCharset() {
        Catalog catalog = Po.read(header("pl", "ISO-8859-2") + entry("A", "Boat", "\\243\\xf3d\\274"));
        assertThat(Po.rewrite(catalog)).contains("msgstr \"Łódź\"");
    }

    @Test
    void undecodableBytesAreRefusedWithTheirLineUnlessTheEncodingIsNamed() {
        byte[] bytes = (HEADER + entry("A", "Ferry", "Fähre")).getBytes(WINDOWS);
        assertThatThrownBy(() -> Po.read(bytes))
                .hasMessageStartingWith("drop.po:10:")
                .hasMessageContaining("--encoding");
        assertThat(Po.texts(CatalogReader.read("x", bytes, WINDOWS, 99))).containsExactly("Ferry=Fähre");
    }

    @Test
    void aNamedEncodingDoesNotTouchAFileThatReadsWithoutIt() {
        byte[] bytes = (HEADER + entry("A", "Ferry", "Fähre")).getBytes(UTF_8);
        assertThat(Po.texts(CatalogReader.read("x", bytes, WINDOWS, 99))).containsExactly("Ferry=Fähre");
    }

    @Test
    void controlCodesShowThatAnIsoLabelIsWrong() {
        byte[] bytes =
                (header("pl", "ISO-8859-2") + entry("A", "Boat", "Łódź")).getBytes(Charset.forName("windows-1250"));
        assertThatThrownBy(() -> Po.read(bytes)).hasMessageContaining("--encoding");
    }

    @Test
    void linesPastedInAsUtf8AreNotGarbled() {
        String pasted = new String("Möwe".getBytes(UTF_8), ISO_8859_1);
        byte[] bytes = (HEADER + entry("A", "Ferry", "Fähre") + entry("B", "Gull", pasted)).getBytes(ISO_8859_1);
        Catalog catalog = CatalogReader.read("x", bytes, WINDOWS, 99);
        assertThat(Po.texts(catalog)).containsExactly("Ferry=Fähre", "Gull=Möwe");
        assertThat(Po.warnings(catalog)).containsExactly("15 wrong-charset");
    }
}
