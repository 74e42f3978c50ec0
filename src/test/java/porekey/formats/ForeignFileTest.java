package porekey.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import porekey.formats.po.Entry;
import porekey.formats.po.Po;
import porekey.formats.table.SheetReader;

class ForeignFileTest {
    @Test
    void aNulDamagesItsEntryForThatCauseAndIsDroppedFromANote() {
        String sheet = "Source,Translation,Notes\nNet,Ne\0tz,\nO\0ar,Ruder,\nSail,Segel,a\0 noun\n";
        ForeignFile file = new SheetReader("de.csv", heading -> "").delimited(sheet.getBytes(UTF_8), null);

        List<Entry> entries = Po.read(file.toPo(file.entries())).entries();

        assertThat(entries).extracting(entry -> entry.message().id()).containsExactly("Net", "Oar", "Sail");
        assertThat(entries.subList(0, 2))
                .allSatisfy(entry ->
                        assertThat(entry.translation().damage().cause()).contains("NUL"));
        assertThat(entries.get(2).translation().finished()).isTrue();
        assertThat(entries.get(2).message().notes()).containsExactly("a noun");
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
}
