package porekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Entry;
import porekey.formats.po.Po;

class MergeCommandTest {
    @TempDir
    Path folder;

    /** An entry is {@code key:source=text}, or {@code source=text} in plain gettext; ? is fuzzy and ~ obsolete. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            each changes another text   | A:Oil=Öl; B:Map=K     | A:Oil=Oel; B:Map=K    | A:Oil=Öl; B:Map=Karte | A:Oil=Oel; B:Map=Karte
            both make one change        | A:Oil=                | A:Oil=Öl              | A:Oil=Öl              | A:Oil=Öl
            a fix follows a new key     | A:Oil=Oel             | Z:Oil=Oel             | A:Oil=Öl              | Z:Oil=Öl
            an export lost the text     | A:Oil=Öl              | Z:Oil=                | A:Oil=Öl              | Z:Oil=Öl
            keys are numbered anew      | 1:Oil=O; 2:Map=K      | 1:Axe=; 2:Oil=O; 3:Map=K | 1:Oil=Öl; 2:Map=Karte | 1:Axe=; 2:Oil=Öl; 3:Map=Karte
            a new order is kept         | A:Oil=O; B:Map=K      | Y:Map=K; Z:Oil=O      | A:Oil=Öl; B:Map=K     | Y:Map=K; Z:Oil=Öl
            alike twins under new keys  | A:Yes=; B:Yes=        | Y:Yes=; Z:Yes=        | A:Yes=Ja; B:Yes=Ja    | Y:Yes=Ja; Z:Yes=Ja
            unlike twins are not guessed| A:Yes=; B:Yes=        | Y:Yes=; Z:Yes=        | A:Yes=Ja; B:Yes=Doch  | Y:Yes=; Z:Yes=; ~A:Yes=Ja; ~B:Yes=Doch
            a text is withdrawn         | A:Oil=Fett            | A:Oil=                | A:Oil=Fett            | A:Oil=
            empty erases no new text    | A:Oil=Fett            | A:Oil=                | A:Oil=Öl              | A:Oil=Öl
            a text is flagged           | Oil=Fett              | ?Oil=Fett             | Oil=Fett              | ?Oil=Fett
            finished outranks fuzzy     | Oil=                  | ?Oil=Fett             | Oil=Öl                | Oil=Öl
            additions keep their places | Oil=; Map=            | Axe=; Oil=; Map=      | Oil=; Rope=; Map=     | Axe=; Oil=; Rope=; Map=
            both add one entry          | Oil=                  | Oil=; Axe=            | Oil=; Axe=Axt         | Oil=; Axe=Axt
            both add the file           |                       | Oil=Öl; Map=          | Oil=; Map=Karte       | Oil=Öl; Map=Karte
            a removal is taken          | Oil=Öl; Map=K         | Oil=Öl; ~Map=K        | Oil=Öl; Map=K         | Oil=Öl; ~Map=K
            a removed entry keeps a fix | Oil=Öl; Map=K         | Oil=Öl; ~Map=K        | Oil=Öl; Map=Karte     | Oil=Öl; ~Map=Karte
            obsolete entries are purged | Oil=; ~Map=K          | Oil=                  | Oil=Öl; ~Map=K        | Oil=Öl
            an obsolete entry returns   | Oil=; ~Map=K          | Oil=; Map=K           | Oil=Öl; ~Map=K        | Oil=Öl; Map=K
            an edit flags the other text| Light 3 lamps now=    | Light 5 lamps now=    | Light 3 lamps now=Drei | ?Light 5 lamps now=Drei
            also if the old text stayed | Light 3 lamps now=Dri | Light 5 lamps now=Dri | Light 3 lamps now=Drei | ?Light 5 lamps now=Drei
            the editor has translated   | Light 3 lamps now=    | Light 5 lamps now=Fünf | Light 3 lamps now=Drei | Light 5 lamps now=Fünf; ~Light 3 lamps now=Drei
            Unreal would ship a guess   | A:Attack=             | A:Retreat=            | A:Attack=Angriff      | A:Retreat=; ~A:Attack=Angriff
            an edit meets a new key     | A:Attack=Angriff      | A:Retreat=Rückzug     | Z:Attack=Angriff      | Z:Retreat=Rückzug
            """)
    void mergesAlikeInBothDirections(String name, String base, String one, String other, String merged)
            throws IOException {
        for (List<String> sides : List.of(List.of(one, other), List.of(other, one))) {
            Call call = merge(catalog(base), catalog(sides.get(0)), catalog(sides.get(1)));
            assertThat(call.exit()).as(call.err()).isZero();
            assertThat(notation()).isEqualTo(merged);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            two texts              | A:Oil=     | A:Oil=Öl     | A:Oil=Fett  | the text
            two texts, and a key   | A:Oil=     | Z:Oil=Öl     | A:Oil=Fett  | the text
            two sources            | A:Oil=     | A:Lamp oil=  | A:Old oil=  | the source
            one new key for two    | A:Oil=     | A:Oil=; B:Axe= | A:Oil=; B:Map= | the source
            a key that was shifted | 1:Oil=     | 1:Axe=; 2:Oil= | 1:Oil=; 2:Map= | the source
            """)
    void findsTheConflict(String name, String base, String ours, String theirs, String what) throws IOException {
        Call call = merge(catalog(base), catalog(ours), catalog(theirs));
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err()).containsOnlyOnce("conflict: de.po: both sides changed " + what);
        assertThat(result()).containsOnlyOnce("<<<<<<<");
    }

    @Test
    void marksThatEntryAlone() throws IOException {
        merge(catalog("Oil=; Map=; Axe="), catalog("Oil=Öl; Map=Plan; Axe="), catalog("Oil=; Map=Karte; Axe=Axt"));
        assertThat(result()).isEqualTo(Po.HEADER + """
                msgid "Oil"
                msgstr "Öl"

                <<<<<<< ours
                msgid "Map"
                msgstr "Plan"
                =======
                msgid "Map"
                msgstr "Karte"
                >>>>>>> theirs

                msgid "Axe"
                msgstr "Axt"
                """);
    }

    @Test
    void datesLinesAndWrappingAreNoConflictAndOursKeepsItsStyle() throws IOException {
        String file = """
                msgid ""
                msgstr ""
                "PO-Revision-Date: %s\\n"
                "Last-Translator: %s\\n"

                %s#: a.c:%d
                msgid "Oil"
                msgstr %s

                msgid "Map"
                msgstr "%s"
                """;
        String wrapped = "\"\"\n\"Gutes \"\n\"Öl\"";
        Call call = merge(
                file.formatted("2026-01-01", "A", "", 1, "\"Gutes Öl\"", ""),
                file.formatted("2026-02-01", "B", "# ours\n", 2, wrapped, "").replace("\n", "\r\n"),
                file.formatted("2026-03-01", "C", "# theirs\n", 3, "\"Gutes\" \" Öl\"", "Karte"));
        assertThat(call.exit()).isZero();
        assertThat(result())
                .isEqualTo(file.formatted("2026-03-01", "B", "# ours\n# theirs\n", 2, wrapped, "Karte")
                        .replace("\n", "\r\n"));
    }

    @Test
    void aSourceInACommentIsASourceToo() throws IOException {
        String file = Po.HEADER + "#. Default: \"%s\"\nmsgid \"label_go\"\nmsgstr \"%s\"\n";
        merge(file.formatted("Save", ""), file.formatted("Save", "Sichern"), file.formatted("Delete", ""));
        assertThat(result())
                .endsWith(
                        "#. Default: \"Delete\"\n#, fuzzy\n#| msgid \"Save\"\nmsgid \"label_go\"\nmsgstr \"Sichern\"\n");
    }

    @Test
    void aTextForASourceThatBecamePluralIsAConflict() throws IOException {
        String plural = Po.HEADER + "msgid \"Oil\"\nmsgid_plural \"Oils\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"\n";
        assertThat(merge(catalog("Oil="), plural, catalog("Oil=Öl")).exit()).isEqualTo(1);
        assertThat(result()).contains("Oils", "Öl");
    }

    @Test
    void twoNewPluralRulesAreAConflict() throws IOException {
        String base = catalog("Oil=");
        assertThat(merge(base, base.replace("n != 1", "n > 1"), base.replace("n != 1", "n > 2"))
                        .exit())
                .isEqualTo(1);
        assertThat(result()).startsWith("<<<<<<<").containsSubsequence("n > 1", "=======", "n > 2", ">>>>>>>", "Oil");
    }

    @Test
    void whereBothGaveNewKeysOursStay() throws IOException {
        Call call = merge(catalog("A:Oil="), catalog("Y:Oil="), catalog("Z:Oil=Öl"));
        assertThat(notation()).isEqualTo("Y:Oil=Öl");
        assertThat(call.err()).contains("different new keys");
    }

    @Test
    void aHeldBackTextIsAskedAboutInTheNextRekey() throws IOException {
        merge(catalog("A:Attack="), catalog("A:Retreat="), catalog("A:Attack=Angriff"));
        Path template = Files.writeString(
                folder.resolve("t.pot"), catalog("A:Retreat=").replace("Language: de", "Language: en"));
        Path output = folder.resolve("out.po");
        Call.of("rekey", "--pending", "fuzzy", "--template", template, "--output", output, folder.resolve("ours"));
        assertThat(output).content().contains("#, fuzzy", "msgid \"Retreat\"\nmsgstr \"Angriff\"");
    }

    @Test
    void aBaseWithMarkersOfItsOwnServes() throws IOException {
        merge(catalog("Oil=; Map="), catalog("Oil=Öl; Map="), catalog("Oil=Fett; Map="));
        assertThat(merge(result(), catalog("Oil=Öl; Map=Karte"), catalog("Oil=Öl; Map="))
                        .exit())
                .isZero();
        assertThat(notation()).isEqualTo("Oil=Öl; Map=Karte");
    }

    @Test
    void aSideInUtf16IsRead() throws IOException {
        merge(catalog("Oil="), catalog("Oil="), catalog("Oil="));
        Files.writeString(folder.resolve("theirs"), catalog("Oil=Öl"), StandardCharsets.UTF_16);
        Call.of("merge", folder.resolve("base"), folder.resolve("ours"), folder.resolve("theirs"));
        assertThat(notation()).isEqualTo("Oil=Öl");
    }

    @Test
    void aDamagedSideLeavesOursAsItWas() throws IOException {
        String ours = catalog("Oil=; Map=Karte");
        Call call = merge(catalog("Oil=; Map="), ours, catalog("Oil=Öl; Map=").replace("Öl\"", "Öl"));
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("de.po (theirs):8: damaged entry");
        assertThat(result()).isEqualTo(ours);
    }

    private Call merge(String base, String ours, String theirs) throws IOException {
        return Call.of(
                "merge",
                "--name",
                "de.po",
                Files.writeString(folder.resolve("base"), base),
                Files.writeString(folder.resolve("ours"), ours),
                Files.writeString(folder.resolve("theirs"), theirs));
    }

    private String result() throws IOException {
        return Files.readString(folder.resolve("ours"));
    }

    static String catalog(String notation) {
        if (notation == null) {
            return "";
        }
        var entries = new ArrayList<String>();
        for (String entry : notation.split("; ")) {
            String[] parts = entry.replaceFirst("^[?~]", "").split("[:=]", -1);
            String lines = (parts.length == 3 ? "msgctxt \"," + parts[0] + "\"\n" : "") + "msgid \""
                    + parts[parts.length - 2] + "\"\nmsgstr \"" + parts[parts.length - 1] + "\"\n";
            entries.add(
                    entry.startsWith("~")
                            ? lines.replaceAll("(?m)^", "#~ ")
                            : entry.startsWith("?") ? "#, fuzzy\n" + lines : lines);
        }
        return Po.HEADER + String.join("\n", entries);
    }

    private String notation() throws IOException {
        return notation(result());
    }

    static String notation(String catalog) {
        var entries = new ArrayList<String>();
        for (Entry entry : Po.read(catalog).entries()) {
            String context = entry.message().context();
            entries.add((entry.message().obsolete() ? "~" : "")
                    + (entry.translation().fuzzy() ? "?" : "")
                    + (context == null ? "" : context.substring(1) + ":")
                    + entry.message().id() + "="
                    + entry.translation().forms().get(0));
        }
        return String.join("; ", entries);
    }
}
