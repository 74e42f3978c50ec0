package porekey.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.formats.po.Entry;
import porekey.formats.po.Header;
import porekey.formats.po.Po;
import porekey.formats.po.Translation;
import porekey.formats.table.SheetReader;

class ForeignFileTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 4, 0xD83D, 0xDE00})
    void aCharacterThatNoCatalogHoldsDamagesItsEntryAndIsDroppedFromANote(int code) {
        String bad = Character.toString(code);
        List<ForeignEntry> given = List.of(
                entry("Net", "Ne" + bad + "tz", ""),
                entry("O" + bad + "ar", "Ruder", ""),
                entry(bad, "", ""),
                entry("Sail", "Segel 😀", "a" + bad + " noun"));

        List<Entry> entries = Po.read(new ForeignFile(given, Header.NONE, List.of()).toPo(given))
                .entries();

        assertThat(entries).extracting(entry -> entry.message().id()).containsExactly("Net", "Oar", "", "Sail");
        assertThat(entries.subList(0, 3))
                .allSatisfy(entry -> assertThat(entry.translation().damage())
                        .extracting(Translation.Damage::cause)
                        .isEqualTo("it has a NUL, an EOT or half a character, which no .po can hold"));
        assertThat(entries.get(3).translation().finished()).isTrue();
        assertThat(entries.get(3).translation().forms()).containsExactly("Segel 😀");
        assertThat(entries.get(3).message().notes()).containsExactly("a noun");
    }

    @Test
    void aRowWithNeitherKeyNorSourceIsNotTakenForAHeader() {
        String sheet = "Source,Translation\nNet,Netz\n,Ruder\n";
        ForeignFile file = new SheetReader("de.csv", heading -> "").delimited(sheet.getBytes(UTF_8), null);

        List<Entry> entries = Po.read(file.toPo(file.entries())).entries();

        assertThat(entries)
                .extracting(entry -> entry.translation().forms().get(0))
                .containsExactly("Netz", "Ruder");
        assertThat(entries.get(1).translation().damage().cause()).contains("no source");
    }

    private static ForeignEntry entry(String source, String translation, String note) {
        var entry = new ForeignEntry.Builder(2);
        entry.source(source, null);
        entry.form(0, translation);
        entry.note(note);
        return entry.build("de");
    }
}
