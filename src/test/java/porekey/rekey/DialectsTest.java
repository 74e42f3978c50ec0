package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static porekey.rekey.Sheet.cells;
import static porekey.rekey.Sheet.drop;
import static porekey.rekey.Sheet.file;
import static porekey.rekey.Sheet.output;
import static porekey.rekey.Sheet.po;
import static porekey.rekey.Sheet.rekey;
import static porekey.rekey.Sheet.run;
import static porekey.rekey.Sheet.template;
import static porekey.rekey.Sheet.warningCodes;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.formats.po.Refusal;
import porekey.history.state.Prefer;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.match.Edit;
import porekey.match.RuleSet;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Progress;
import porekey.rekey.input.TemplateInputs;

class DialectsTest {
    private static String unreal(String key, String source, String translation, String... locations) {
        String[] parts = key.split(",", 2);
        var text = new StringBuilder();
        for (String location : locations) {
            text.append("#. Key:\t")
                    .append(parts[parts.length - 1])
                    .append("\n#. SourceLocation:\t")
                    .append(location)
                    .append('\n');
        }
        Arrays.stream(locations)
                .forEach(location -> text.append("#: ").append(location).append('\n'));
        return text + "msgctxt \"" + key + "\"\nmsgid \"" + source + "\"\nmsgstr \"" + translation + "\"\n\n";
    }

    private static InputFile catalog(String path, String language, String... entries) {
        return file(path, po(language, "") + String.join("", entries));
    }

    @Test
    void unrealLinesAreTheSameInEitherSpelling() {
        Result result = run(
                catalog(
                        "t.pot",
                        "",
                        unreal(",C", "Bow", "", "Source/Ship.cpp:34"),
                        unreal(",D", "Bow", "", "Source/Arms.cpp:9")),
                catalog(
                        "de.po",
                        "de",
                        unreal(",A", "Bow", "Bogen", "Source/Arms.cpp(9)"),
                        unreal(",B", "Bow", "Bug", "Source/Ship.cpp(34)")));

        assertThat(cells(result)).containsExactly("rekeyed Bug", "rekeyed Bogen");
    }

    @Test
    void aCollapsedEntryServesEachOfItsPlaces() {
        Result result = run(
                catalog(
                        "t.pot",
                        "",
                        unreal("UI,C", "Bow", "", "/Game/Ship.Front"),
                        unreal("UI,D", "Bow", "", "/Game/Raft.Front"),
                        unreal("UI,E", "Bow", "", "/Game/Arms.Name")),
                catalog(
                        "de.po",
                        "de",
                        unreal("Boats", "Bow", "Bug", "/Game/Ship.Front", "/Game/Raft.Front"),
                        unreal("Arms", "Bow", "Bogen", "/Game/Arms.Name")));

        assertThat(cells(result)).containsExactly("rekeyed Bug", "rekeyed Bug", "rekeyed Bogen");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/Game/Arms.Name", "/Game/Moved/Weapon.Title"})
    void twinsThatCollapseIntoOneEntryAreAskedAbout(String secondPlace) {
        Result result = run(
                catalog("t.pot", "", unreal("UI", "Bow", "", "/Game/Ship.Front", secondPlace)),
                catalog(
                        "de.po",
                        "de",
                        unreal("UI,A", "Bow", "Bug", "/Game/Ship.Front"),
                        unreal("UI,B", "Bow", "Bogen", "/Game/Arms.Name")));

        assertThat(cells(result)).containsExactly("ambiguous");
    }

    @Test
    void aNativeEditIsTheSourceOfTheOtherCulturesAlone() {
        InputFile fresh = catalog(
                "t.po",
                "en",
                unreal(",C", "Hoist teh flag", "Hoist the flag", "/Game/A.B"),
                unreal(",D", "Go", "Go", "/Game/C.D"));
        InputFile german = catalog("de.po", "de", unreal(",A", "Hoist the flag", "Flagge hissen", "/Game/A.B"));
        InputFile english = catalog("en.po", "en", unreal(",A", "Hoist teh flag", "Hoist the flag", "/Game/A.B"));

        Result result = run(fresh, german, english);
        Result stated = Job.of(fresh, List.of(german))
                .with(new JobOptions(Prefer.NEITHER, JobOptions.Source.MSGID, false, false))
                .run(Progress.SILENT);

        assertThat(output(result))
                .contains("msgid \"Hoist the flag\"\nmsgstr \"Flagge hissen\"", "msgid \"Go\"\nmsgstr \"\"");
        assertThat(result.file("en.po").orElseThrow().message(0).id()).isEqualTo("Hoist teh flag");
        assertThat(warningCodes(result)).containsExactly("source-from-msgstr");
        assertThat(cells(stated)).containsExactly("edited", "untranslated");
    }

    @Test
    void anEarlierGuessDoesNotShipWhereTheFlagIsIgnored() {
        String guess =
                "#, fuzzy\n#| msgid \"Row 2 miles\"\nmsgctxt \"%s\"\nmsgid \"Row 3 miles\"\nmsgstr \"2 Meilen\"\n";
        Result kodi = run(template("#7 | Row 3 miles"), catalog("de.po", "de", guess.formatted("#7")));
        Result gettext = run(template("quest | Row 3 miles"), catalog("de.po", "de", guess.formatted("quest")));

        assertThat(cells(kodi)).containsExactly("edited");
        assertThat(output(kodi)).contains("#~ msgid \"Row 2 miles\"\n#~ msgstr \"2 Meilen\"");
        assertThat(cells(gettext)).containsExactly("kept fuzzy 2 Meilen");
    }

    @Test
    void keysAsIdsNeedTheOldTemplate() {
        UnaryOperator<String> crowdin =
                text -> text.replace("\"Language:", "\"X-Crowdin-SourceKey: msgstr\\n\"\n\"Language:");
        InputFile fresh = file("t.po", crowdin.apply(po("en", "| UI,C | Drop anchor\n| UI,B | Raise both sails")));
        InputFile old = file("old.po", crowdin.apply(po("en", "| UI,A | Drop anchor\n| UI,B | Raise the sails")));
        InputFile german = file("de.po", crowdin.apply(po("de", "| UI,A | Ankern\n| UI,B | Segel setzen")));

        Result result = new Job(
                        TemplateInputs.of(fresh, old),
                        List.of(Delivery.of(german)),
                        List.of(),
                        null,
                        RuleSet.DEFAULT,
                        JobOptions.DEFAULT,
                        Limits.DEFAULT)
                .run(Progress.SILENT);

        assertThat(cells(result)).containsExactly("rekeyed Ankern", "edited");
        assertThat(output(result)).contains("msgid \"UI,C\"\nmsgstr \"Ankern\"");
        InputFile pack =
                file("de.po", crowdin.apply(po("de", "| UI,B | Beide Segel setzen | | Source: Raise both sails")));
        var merging = new JobOptions(Prefer.NEITHER, JobOptions.Source.AUTO, true, false);
        Job withPack = new Job(
                TemplateInputs.of(fresh, old),
                List.of(Delivery.of(german), Delivery.of(pack)),
                List.of(),
                null,
                RuleSet.DEFAULT,
                merging,
                Limits.DEFAULT);
        assertThat(cells(withPack.run(Progress.SILENT))).containsExactly("rekeyed Ankern", "kept Beide Segel setzen");
        assertThatThrownBy(() -> run(fresh, german)).isInstanceOf(Refusal.class).hasMessageContaining("--old-template");
    }

    @Test
    void aKodiIdThatIsReusedGetsNoGuess() {
        Result result = rekey(
                "#1 | Music | Musik\n#2 | Weather | Wetter\n#3 | Files | Dateien",
                "#1 | Music\n#2 | Skip intro\n#3 | Files");

        assertThat(cells(result)).containsExactly("kept Musik", "untranslated", "kept Dateien");
        assertThat(output(result)).contains("msgctxt \"#2\"\n");
    }

    @Test
    void kleisPathsTellTwinsApartAfterARename() {
        String rows =
                "STRINGS.%1$s.OAR | An oar. | Ruder | | STRINGS.%1$s.OAR\nSTRINGS.%1$s.RAFT | A raft. | Floß | | STRINGS.%1$s.RAFT\n";
        String drop = rows.formatted("ITEMS")
                + "STRINGS.ITEMS.SHIP | Bow | Bug | | STRINGS.ITEMS.SHIP\nSTRINGS.ITEMS.ARMS | Bow | Bogen | | STRINGS.ITEMS.ARMS";
        String fresh = "STRINGS.NAMES.ARMS | Bow | | | STRINGS.NAMES.ARMS\n" + rows.formatted("NAMES")
                + "STRINGS.NAMES.SHIP | Bow | | | STRINGS.NAMES.SHIP";
        InputFile german = file("de.po", po("de", drop).replace("\"Language:", "\"POT Version: 2.0\\n\"\n\"Language:"));

        Result result = run(template(fresh), german);

        assertThat(cells(result)).containsExactly("rekeyed Bogen", "rekeyed Ruder", "rekeyed Floß", "rekeyed Bug");
        assertThat(output(result)).contains("\"POT Version: 2.0\\n\"");
    }

    @Test
    void noNoteOfOursCanSwitchOffAnEntryInGodot() {
        Result result = rekey(
                "a | Row the boat ashore | Rudere\nb | Bow | Bug\nc | Bow | Bogen", "a | Row a boat ashore\nd | Bow");

        assertThat(output(result).lines().filter(line -> line.startsWith("#") && !line.matches("#~\\|? msg.*")))
                .isEmpty();
    }

    @Test
    void libreOfficesAcceleratorsAreCosmetic() {
        Result result = rekey(
                "a.ui\\nok\\nlabel | _Insert page | _Seite einfügen | a.ui:8 | tmLFC",
                "b.ui\\nok\\nlabel | Insert ~page | | a.ui:8 | AQXDA");

        assertThat(cells(result)).containsExactly("edited");
        assertThat(Edit.between(
                                result.candidates(0).get(0).entry(),
                                result.entries().get(0))
                        .kind())
                .isEqualTo(Edit.Kind.COSMETIC);
    }

    @Test
    void inPlainGettextTheSourceIsTheKey() {
        Result result = rekey(
                "| Bow | Bug | a.c:1\nweapon | Bow | Bogen | b.c:1\n| Lower the mainsail | Bergen | a.c:9",
                "weapon | Bow\n| Bow\n| Lower the mainsail! | | a.c:9");

        assertThat(cells(result)).containsExactly("kept Bogen", "kept Bug", "edited");
    }

    @Test
    void aNativeEditIsToldByItsKeyWhereBothTextsAreKnown() {
        InputFile fresh = catalog(
                "t.po",
                "en",
                unreal(",A", "Press to start", "Press to go on", "/Game/A.B"),
                unreal(",C", "Go", "Go", "/Game/C.D"));
        InputFile german = catalog(
                "de.po",
                "de",
                unreal(",A", "Press to go on", "Weiter", "/Game/A.B"),
                unreal(",B", "Press to start", "Start", "/Game/E.F"));

        assertThat(cells(run(fresh, german))).containsExactly("kept Weiter", "untranslated");
    }

    @Test
    void aTranslationThatIsAnotherSourceByChanceMakesNoNativeEdit() {
        InputFile french = catalog(
                "t.po", "fr", unreal(",A", "Settings", "Options", "/Game/A.B"), unreal(",C", "Go", "Va", "/Game/C.D"));

        assertThat(output(run(french, catalog("de.po", "de", unreal(",B", "Options", "Optionen", "/Game/E.F")))))
                .contains("msgid \"Settings\"\nmsgstr \"\"");
    }

    @Test
    void msgidsThatLookLikeKeysAreNotCarriedInSilence() {
        assertThat(warningCodes(rekey("| menu.quit | Beenden", "| menu.quit | Delete everything")))
                .containsExactly("ids-look-like-keys");
    }
}
