package porekey.formats.po;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static porekey.formats.po.Po.HEADER;
import static porekey.formats.po.Po.entry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One damaged entry costs that entry alone, and is never taken for sound. */
class DamageTest {
    private static final String BEFORE = HEADER + entry("A", "Net", "Netz");
    private static final String AFTER = entry("C", "Sail", "Segel");
    private static final String OPENING = "#: /Game/B\nmsgctxt \",B\"\nmsgid \"Old rope\"\n";

    static Stream<Arguments> bestReading() {
        return Stream.of(
                arguments("msgstr \"Das \"alte\" Tau\"", List.of("Das \"alte\" Tau")),
                arguments("msgstr \"Das \"\"alte\"\" Tau\"", List.of("Das \"\"alte\"\" Tau")),
                arguments("msgstr \"Tau \"#1\"\"", List.of("Tau \"#1\"")),
                arguments("msgstr Altes Tau", List.of("Altes Tau")),
                arguments("msgstr \"Altes Tau", List.of("Altes Tau")),
                arguments("msgstr \"Altes Tau\\\"", List.of("Altes Tau\"")),
                arguments("msgstr „Altes Tau“", List.of("Altes Tau")),
                arguments("msgstr \"Altes Tau”", List.of("Altes Tau")),
                arguments("msgstr 'Altes Tau'", List.of("Altes Tau")),
                arguments("msgstr \"\"Altes Tau", List.of("Altes Tau")),
                arguments("msgstr \"Altes Tau\";", List.of("Altes Tau")),
                arguments("msgstr \"Tau\\Seil\"", List.of("Tau\\Seil")),
                arguments("msgstr \"l\\'amarre\"", List.of("l'amarre")),
                arguments("msgstr \"T\\344u\"", List.of("Täu")),
                arguments("msgstr \"Altes\\0 Tau\"", List.of("Altes Tau")),
                arguments("msgstr \"Altes\0\0 Tau\"", List.of("Altes Tau")),
                arguments("msgstr \"Altes\nTau\"", List.of("Altes\nTau")),
                arguments("msgstr \"Altes\n\nTau\"", List.of("Altes\nTau")),
                arguments("msgstr \"Altes \"\nTau\"", List.of("Altes Tau")),
                arguments("msgstr \"Altes \"\n\nTau\"", List.of("Altes Tau")),
                arguments("msgstr \"\"\nAltes Tau", List.of("Altes Tau")),
                arguments("msgstr \"Altes \"\n# why?\n\"Tau\"", List.of("Altes Tau")),
                arguments("msgstr \"Altes Tau\"\nmsgstr \"Altes Seil\"", List.of("Altes Tau")),
                arguments("msgstr \"\"\nmsgstr \"Altes Tau\"", List.of("Altes Tau")),
                arguments("msgid \"Altes Tau\"", List.of("")),
                arguments("msgtsr \"Altes Tau\"", List.of("Altes Tau")),
                arguments("msgstr: \"Altes Tau\"", List.of("Altes Tau")),
                arguments("\"Altes Tau\"", List.of("")),
                arguments("msgstr[0] \"Altes Tau\"", List.of("Altes Tau")),
                arguments("#~ msgstr \"Altes Tau\"", List.of("Altes Tau")),
                arguments("msgstr", List.of("")),
                arguments("msgid_plural \"x\"\nmsgstr \"Tau\"", List.of("Tau")),
                arguments("msgid_plural \"x\"\nmsgstr[1] \"Taue\"", List.of("|Taue")),
                arguments("msgstr \"Tau\"\n>>>>>>> theirs", List.of("Tau")),
                arguments(
                        "msgstr \"\"\n\"#-#-#-#-#  a.po  #-#-#-#-#\\n\"\n\"Tau\\n\"\n\"#-#-#-#-#  b.po  #-#-#-#-#\\n\"\n\"Seil\"",
                        List.of("Tau", "Seil")),
                arguments("msgstr \"<<<<<<< a\\nTau\\n=======\\nSeil\\n>>>>>>> b\"", List.of("Tau", "Seil")),
                arguments("<<<<<<< a\nmsgstr \"Tau\"\n=======\nmsgstr \"Seil\"\n>>>>>>> b", List.of("Tau", "Seil")),
                arguments(
                        "<<<<<<< a\nmsgstr \"Tau\"\n||||||| c\nmsgstr \"\"\n=======\nmsgstr \"Seil\"\n>>>>>>> b",
                        List.of("Tau", "Seil")),
                arguments(
                        ">>>> ORIGINAL x\nmsgstr \"\"\n==== THEIRS x\nmsgstr \"Tau\"\n==== YOURS x\nmsgstr \"Seil\"\n<<<<",
                        List.of("Tau", "Seil")),
                arguments("msgstr \"Tau\"\n<<<<<<< a\n=======\n\"werk\"\n>>>>>>> b", List.of("Tau", "Tauwerk")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void bestReading(String lines, List<String> readings) {
        for (String gap : List.of("\n\n", "\n")) {
            Catalog catalog = Po.read(BEFORE + OPENING + lines + gap + AFTER);
            List<String> texts = Po.texts(catalog);
            assertThat(texts).startsWith("Net=Netz").endsWith("Sail=Segel");
            assertThat(texts.subList(1, texts.size() - 1))
                    .allMatch(text -> text.startsWith("!Old rope"))
                    .map(text -> text.substring(text.indexOf('=') + 1))
                    .isEqualTo(readings);
            assertThat(catalog.entries().get(texts.size() - 1).message().references())
                    .containsExactly("/Game/C");
            assertThat(catalog.warnings())
                    .anyMatch(warning -> warning.code().equals("damaged-entry") && warning.line() >= 13);
            assertThat(catalog.entries().get(1).translation().damage().rawLines())
                    .startsWith(OPENING);
        }
    }

    @Test
    void aConflictOverSeveralEntriesCostsThoseThatDiffer() {
        String ours = entry("B", "Rope", "Tau") + entry("D", "Keel", "Kiel") + entry("E", "Mast", "Mast");
        String theirs = entry("B", "Rope", "Seil") + entry("D", "Keel", "Kiel");
        Catalog catalog = Po.read(BEFORE + "<<<<<<< a\n" + ours + "=======\n" + theirs + ">>>>>>> b\n" + AFTER);
        assertThat(Po.texts(catalog))
                .containsExactly("Net=Netz", "!Rope=Tau", "Keel=Kiel", "!Mast=Mast", "!Rope=Seil", "Sail=Segel");
    }

    @Test
    void aLostMsgidDoesNotGiveItsTranslationToTheEntryBefore() {
        assertThat(Po.texts(Po.read("msgid \"Net\"\nmsgstr \"\"\n\nmsgstr \"Tau\"\n\nmsgid \"\"\nmsgstr \"Kiel\"\n")))
                .containsExactly("Net=", "!=Tau", "!=Kiel");
    }

    @Test
    void anObsoleteEntryWithoutAnIdIsNotSound() {
        assertThat(Po.texts(Po.read(BEFORE + "#~ msgid \"\"\n#~ msgstr \"Tau\"\n")))
                .containsExactly("Net=Netz", "!=Tau");
    }

    @Test
    void aBlockOfZerosDoesNotJoinTwoEntries() {
        assertThat(Po.texts(Po.read(BEFORE + "msgid \"Rope\"\n\0\0\0\0\nmsgstr \"Kiel\"\n")))
                .containsExactly("Net=Netz", "!Rope=Kiel");
    }

    @Test
    void aFileCutAtAnyByteNeverGivesAPartOfATranslation() {
        String plural = "msgid \"Oar\"\nmsgid_plural \"Oars\"\nmsgstr[0] \"櫂\"\nmsgstr[1] \"Riemen\"\n\n";
        byte[] whole =
                (BEFORE + entry("B", "A long rope", "\"\n\"Ein schönes, \"\n\"langes Tau") + plural).getBytes(UTF_8);
        var sound = new ArrayList<>(Po.texts(Po.read(whole)));
        sound.add("A long rope=");
        for (int size = BEFORE.length(); size < whole.length; size++) {
            List<String> texts = Po.texts(Po.read(Arrays.copyOf(whole, size)));
            assertThat(texts)
                    .as("cut at %d", size)
                    .startsWith("Net=Netz")
                    .allMatch(text -> text.startsWith("!") || sound.contains(text));
        }
    }

    @Test
    void aSpaceAfterAWholeLastTranslationIsNoCut() {
        assertThat(Po.texts(Po.read("msgid \"Row.\"\nmsgstr \"\"\n\"Rudere. \"\n")))
                .containsExactly("Row.=Rudere. ");
    }

    @Test
    void warningsDoNotFlood() {
        Catalog catalog = Po.read(BEFORE + "msgid \"x\"\nmsgstr y\n\n".repeat(2_000));
        assertThat(catalog.entries()).hasSize(2_001);
        assertThat(catalog.warnings())
                .hasSize(501)
                .last()
                .extracting(Warning::code)
                .isEqualTo("more-warnings");
    }
}
