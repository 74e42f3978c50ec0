package porekey.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Catalog;
import porekey.formats.po.Message;
import porekey.formats.po.Warning;

class XliffDropsTest {
    @TempDir
    Path folder;

    private static String version1(String header, String body) {
        return "<xliff version='1.2' xmlns='urn:oasis:names:tc:xliff:document:1.2' xmlns:sdl='s' xmlns:mq='q' xmlns:m='p'>\n"
                + "<file original='a' source-language='en' target-language='de'><header>" + header + "</header><body>\n"
                + body + "</body></file></xliff>";
    }

    private List<String> unit(String attributes, String content) throws IOException {
        return Drops.read(
                folder,
                "a.xlf",
                version1("", "<trans-unit id='1' resname='K' " + attributes + ">" + content + "</trans-unit>"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            <ph id='1'>{0}</ph> oars ~ Ruder: <ph id='1'>{0}</ph> ~ {0} oars | Ruder: {0}
            <ph id='1'>%d</ph> oars ~ Ruder: <ph id='1'/> ~ %d oars | Ruder: %d
            <bpt id='1'>&lt;b></bpt>Row<ept id='1'>&lt;/b></ept> ~ <bpt id='1'/>Rudern<ept id='1'/> ~ <b>Row</b> | <b>Rudern</b>
            <x id='1' equiv-text='{n}'/> oars ~ <x id='1'/> Ruder ~ {n} oars | {n} Ruder
            <ph id='1'>&lt;mq:rxt displaytext="a" val="{0}" /></ph>! ~ <ph id='1'/>? ~ {0}! | {0}?
            <ph id='1'>&lt;ph id="7">%s&lt;/ph></ph>! ~ <ph id='1'/>? ~ %s! | %s?
            Row. Rest. ~ <mrk mtype='seg' mid='1'>Los.</mrk> <mrk mtype='seg' mid='2'>Halt.</mrk> ~ Row. Rest. | Los. Halt.
            Row ~ <mrk mtype='x-sdl-deleted'>Paddeln</mrk>Rudern ~ Row | Rudern
            Row. Rest. ~ <mrk mtype='seg' mid='1'>Los.</mrk> <mrk mtype='seg' mid='2'/> ~ Row. Rest. | Los.  (damaged)
            <g id='1'>Row</g> ~ <g id='1'>Rudern</g> ~ Row | Rudern (damaged)
            Row ~ Rudern<x id='9'/> ~ Row | Rudern (damaged)
            """)
    void restoresCodesAndJoinsSegments(String source, String target, String expected) throws IOException {
        assertThat(unit("", "<source>" + source + "</source><target>" + target + "</target>"))
                .containsExactly("a.po: K | " + expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            translate='yes'              | state='translated'               | false
            translate='yes'              | state='needs-review-translation' | true
            approved='no'                | xml:lang='de'                    | true
            approved='no'                | state='final'                    | false
            mq:status='PreTranslated'    | state='translated'               | true
            mq:status='ManuallyConfirmed'| xml:lang='de'                    | false
            m:confirmed='0'              | xml:lang='de'                    | true
            """)
    void takesAnUnfinishedStateAsFuzzy(String onUnit, String onTarget, boolean fuzzy) throws IOException {
        assertThat(unit(onUnit, "<source>Row</source><target " + onTarget + ">Rudern</target>"))
                .containsExactly("a.po: K | Row | Rudern" + (fuzzy ? " (fuzzy)" : ""));
    }

    @Test
    void neitherACopiedSourceNorAProposalIsATranslation() throws IOException {
        assertThat(
                        unit(
                                "",
                                "<source>Row</source><target state='new'>Row</target><alt-trans><target>Zeile</target></alt-trans>"))
                .containsExactly("a.po: K | Row | ");
    }

    @Test
    void readsTheCodesAndTheStatusOfTrados() throws IOException {
        String file = version1("<tag-defs><tag id='3'><bpt>&lt;i></bpt><ept>&lt;/i></ept></tag></tag-defs>", """
                <trans-unit id='f00d'><source><g id='3'>Row</g></source>
                  <target>
                    <mrk mtype='seg' mid='1'><g id='3'>Rudern</g></mrk>
                  </target>
                  <sdl:seg-defs><sdl:seg id='1' conf='Draft'/></sdl:seg-defs></trans-unit>""");
        assertThat(Drops.read(folder, "a.po.sdlxliff", file))
                .containsExactly("a.po: null | <i>Row</i> | <i>Rudern</i> (fuzzy)");
    }

    @Test
    void readsTheCodesOfPhrase() throws IOException {
        assertThat(
                        unit(
                                "m:confirmed='1'",
                                "<source>{1} oars</source><target>{1} Ruder</target><m:tunit-metadata><m:mark id='1'><m:content>%d</m:content></m:mark></m:tunit-metadata>"))
                .containsExactly("a.po: K | %d oars | %d Ruder");
    }

    @Test
    void readsVersion2() throws IOException {
        assertThat(Drops.read(folder, "a.xliff", """
                <xliff xmlns='urn:oasis:names:tc:xliff:document:2.0' version='2.1' srcLang='en' trgLang='de'><file id='f'>
                <unit id='K'><originalData><data id='d'>{0}</data></originalData>
                  <segment state='final'><source>Row <ph id='1' dataRef='d'/>.</source><target order='3'>Rudere <ph id='1'/>.</target></segment>
                  <ignorable><source> </source></ignorable>
                  <segment><source>Rest.</source><target order='1'>Ruh<cp hex='0007'/>e.</target></segment></unit>
                <unit id='L'><segment state='initial'><source>Net</source><target>Netz</target></segment></unit>
                </file></xliff>"""))
                .containsExactly("a.po: K | Row {0}. Rest. | Ruh\007e. Rudere {0}.", "a.po: L | Net | Netz (fuzzy)");
    }

    @Test
    void aPluralIsOneEntryAndDamageHasItsOwnLine() throws IOException {
        String file = version1("", """
                <group restype='x-gettext-plurals'>
                <trans-unit id='1[0]'><source>oar</source><target>Ruder</target></trans-unit>
                <trans-unit id='1[1]'><source>oars</source><target>Riemen</target></trans-unit></group>
                <trans-unit id='2'><source>Net</source><target>Netz<x id='1'/></target></trans-unit>""");
        try (Intake intake = Drops.intake(folder, "a.xlf", file.getBytes(UTF_8), Limits.DEFAULT)) {
            Catalog catalog = intake.files().get(0).catalog(null, Limits.DEFAULT);
            assertThat(catalog.header().field("Language")).isEqualTo("de");
            assertThat(catalog.entries().get(0).message())
                    .isEqualTo(new Message(null, "oar", "oars", List.of(), List.of(), List.of(), false));
            assertThat(catalog.entries().get(0).translation().forms()).containsExactly("Ruder", "Riemen");
            assertThat(catalog.warnings())
                    .singleElement()
                    .extracting(Warning::describe)
                    .asString()
                    .startsWith("a.xlf:6: ")
                    .contains("<x id=\"1\">");
        }
    }

    @Test
    void expandsNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Netz");
        String file = "<!DOCTYPE xliff [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                + version1("", "<trans-unit id='1'><source>Net</source><target>&e;</target></trans-unit>");
        assertThat(Drops.read(folder, "a.xlf", file)).containsExactly("broken-xliff");
    }

    @Test
    void refusesAFileThatWasCutShort() throws IOException {
        String file = version1("", "<trans-unit id='1'><source>Net</source><target>Netz</target></trans-unit>");
        assertThat(Drops.read(folder, "a.xlf", file.substring(0, file.indexOf("</body>"))))
                .containsExactly("broken-xliff");
        assertThat(Drops.read(folder, "b.xlf", "<html/>")).containsExactly("not-xliff");
    }
}
