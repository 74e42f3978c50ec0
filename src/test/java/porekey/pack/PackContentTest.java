package porekey.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import porekey.history.Action;
import porekey.rekey.Result;
import porekey.rekey.Studio;
import porekey.rekey.decision.Choice;
import porekey.report.VendorPack;

class PackContentTest {
    private final Result result = Harbour.studio().result();

    @Test
    void isNamedAndCounted() {
        PackFile file = Harbour.pack(result, PackFormat.XLIFF).file();
        assertThat(file.name()).isEqualTo("harbour-pack-1-pl.xlf");
        assertThat(file.entries()).hasSize(7);
        assertThat(file.words()).isEqualTo(new PackWords(10, 0, 1));
        assertThat(VendorPack.repeatedWords(result, result.file("pl/Game.po").orElseThrow()))
                .isEqualTo(1);
    }

    @Test
    void xliffProtectsCodesAndGroupsPlurals() throws IOException {
        assertThat(new String(Harbour.bytes(Harbour.pack(result, PackFormat.XLIFF)), UTF_8))
                .contains(
                        "source-language=\"en\" target-language=\"pl\"",
                        "resname=\"old1\"",
                        "maxwidth=\"12\" size-unit=\"char\"",
                        ">ui/door.c:1<",
                        ">A verb. Max 12 characters<",
                        "<ph id=\"2\">{Name}</ph>",
                        "restype=\"x-gettext-plurals\"",
                        "<ph id=\"1\">%d</ph> oars",
                        "Plural form 1 for 2, 3, 4…",
                        "In de: =Bond",
                        "ctype=\"x-ch-0007\"")
                .doesNotContain("<target", "Sail");
    }

    @Test
    void aSheetHasARowForEachForm() throws IOException {
        List<List<String>> rows = Translators.rows(Harbour.bytes(Harbour.pack(result, PackFormat.XLSX)));
        assertThat(rows).hasSize(1 + Harbour.TEXTS.size());
        assertThat(rows.get(0))
                .containsExactly(
                        "Key",
                        "Source",
                        "Plural source",
                        "Plural form",
                        "Translation (pl)",
                        "Translator's comment",
                        "Max length",
                        "Reference (de)",
                        "Developer's notes",
                        "Location",
                        "Pack ID");
        assertThat(rows.get(1)).contains("old1", "Open", "12", "A verb. Max 12 characters", "ui/door.c:1");
    }

    @ParameterizedTest
    @EnumSource
    void carriesTheOldSourceAndItsPatchedTranslation(PackFormat format) throws IOException {
        Studio studio = new Studio()
                .start("a | Catch 3 herring by the pier | Fange 3 Heringe am Steg")
                .build("b | Catch 4 herring by the pier");
        studio.decide(Choice.of(0, Action.RETRANSLATE, null));
        PackPart part = new PackMaker(
                        studio.result(), new PackOrder("p", 1, format, List.of(), null, null), PackMaker.Records.NONE)
                .parts()
                .get(0);
        byte[] bytes = Harbour.bytes(part);
        assertThat(format == PackFormat.XLSX ? Translators.rows(bytes).toString() : new String(bytes, UTF_8))
                .contains("Catch 3 herring by the pier", "Fange 4 Heringe am Steg");
        assertThat(part.file().words()).isEqualTo(new PackWords(0, 6, 0));
        assertThat(Harbour.bytes(part)).isEqualTo(bytes);
    }

    @Test
    void namesTheLanguagesThatThereAre() {
        assertThatThrownBy(() -> new PackMaker(
                        result, new PackOrder("p", 1, PackFormat.PO, List.of(), "ja", null), PackMaker.Records.NONE))
                .hasMessageContaining("de, pl");
    }
}
