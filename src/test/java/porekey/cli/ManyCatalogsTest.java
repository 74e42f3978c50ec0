package porekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.rekey.Sheet;
import porekey.rekey.input.Progress;

class ManyCatalogsTest {
    private static final String SAVED = "saved | Your voyage has been saved | ";

    @TempDir
    Path game;

    @Test
    void theExampleCarriesAMovedStringAndTellsItsTwinsApart() throws IOException {
        PathUtils.copyDirectory(Path.of("examples/harbour-lights"), game);

        Call call = rekey();

        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(read("locale/de/Menu.po"))
                .contains("Deine Reise wurde gespeichert.", "Hell")
                .doesNotContain("Anzünden", "#~");
        assertThat(read("locale/de/Story.po"))
                .contains("Anzünden", "#~ msgstr \"Ein Fass")
                .doesNotContain("gespeichert");
        assertThat(read("locale/ja/Story.po")).contains("Language: ja", "nplurals=1", "点火する");
        assertThat(read("locale/fr/Story.po")).contains("Language: fr", "nplurals=2", "msgstr[1] \"\"");
        assertThat(read("locale/fr/Menu.po")).contains("Language: fr", "nplurals=2");
        assertThat(call.out()).containsPattern("Menu +0 +8 +0 +0 +4").containsPattern("fr +fr +0 +0 +0 +0 +8");
    }

    @Test
    void keysThatRepeatBetweenCatalogsKeepTheirOwnTexts() throws IOException {
        write("new/a.pot", "", "1 | Open\n2 | Close");
        write("new/b.pot", "", "1 | Open\n2 | Close");
        write("old/a/de.po", "de", "1 | Open | Öffnen\n2 | Close | Schließen");
        write("old/b/de.po", "de", "1 | Open | Offen\n2 | Close | Nah");

        assertThat(byPatterns("old/{catalog}/{language}.po").exit()).isZero();

        assertThat(read("out/a/de.po")).contains("Öffnen", "Schließen").doesNotContain("Offen", "Nah");
        assertThat(read("out/b/de.po")).contains("Offen", "Nah").doesNotContain("Öffnen");
    }

    @Test
    void aShortSourceThatLeftOneCatalogAndIsNewElsewhereIsAskedAbout() throws IOException {
        write("new/a.pot", "", Sheet.anchors("k", "door", 6, false));
        write("new/b.pot", "", Sheet.anchors("k", "shop", 6, false) + "shop.status | Open | | shop.gd:4");
        write("old/a/de.po", "de", Sheet.anchors("k", "door", 6, true) + "door.verb | Open | Öffnen | door.gd:9");
        write("old/b/de.po", "de", Sheet.anchors("k", "shop", 6, true));

        assertThat(byPatterns("old/{catalog}/{language}.po").out()).contains("1 new-use");
        assertThat(read("out/b/de.po")).doesNotContain("\nmsgstr \"Öffnen");
    }

    @Test
    void oneDropServesEveryCatalogAndItsOrphanIsWrittenOnce() throws IOException {
        write("new/a.pot", "", SAVED);
        write("new/sub/b.pot", "", "new | Start a new voyage");
        write("old/de.po", "de", SAVED + "Gespeichert\nnew | Start a new voyage | Neu\nquit | Quit | Beenden");

        assertThat(byPatterns("old/{language}.po").exit()).isZero();

        assertThat(read("out/a/de.po")).contains("Gespeichert", "#~ msgstr \"Beenden");
        assertThat(read("out/sub/b/de.po")).contains("Neu").doesNotContain("#~");
    }

    @Test
    void aFolderIsPlacedByTheNamesInItsPaths() throws IOException {
        write("new/Game.pot", "", "1 | Open");
        write("new/Menu.pot", "", "1 | Open");
        write("friday/German/Game_Translated.po", "en", "1 | Open | Öffnen");
        write("friday/German/Menu (1).po", "en", "1 | Open | Offen");

        write("friday/JP/Game.po", "en", "1 | Open | 開く");

        assertThat(byPatterns("friday").exit()).isZero();

        assertThat(read("out/Game/German.po")).contains("Öffnen", "Language: de");
        assertThat(read("out/Menu/German.po")).contains("Offen");
        assertThat(read("out/Game/JP.po")).contains("開く");
    }

    @Test
    void aRefusedDropLeavesItsOutputAsItIs() throws IOException {
        write("new/a.pot", "", SAVED);
        write("new/b.pot", "", "new | New");
        write("old/a/de.po", "de", SAVED + "Gespeichert");
        write("out/b/de.po", "de", "new | New | Neu");
        Files.writeString(Files.createDirectories(game.resolve("old/b")).resolve("de.po"), "<html>");

        assertThat(byPatterns("old/{catalog}/{language}.po").exit()).isEqualTo(1);

        assertThat(read("out/a/de.po")).contains("Gespeichert");
        assertThat(read("out/b/de.po")).contains("Neu");
    }

    @Test
    void aSheetThatCannotBeOpenedLeavesItsOutputAsItIs() throws IOException {
        write("new/a.pot", "", SAVED);
        write("new/b.pot", "", "new | New");
        save("old/de/a.csv", "Source,Translation\nYour voyage has been saved,Gespeichert\n");
        save("old/de/b.csv", "Source,Translation\nNew,\"Ne");
        write("out/b/de.po", "de", "new | New | Neu");

        assertThat(byPatterns("old/{language}/{catalog}.csv").exit()).isEqualTo(1);

        assertThat(read("out/a/de.po")).contains("Gespeichert");
        assertThat(read("out/b/de.po")).contains("Neu");
    }

    @Test
    void anOutputWithoutADropIsKeptBeforeItIsEmptied() throws IOException {
        write("new/a.pot", "", SAVED);
        write("old/a/de.po", "de", SAVED + "Gespeichert");
        write("out/a/fr.po", "fr", SAVED + "Enregistré");

        assertThat(byPatterns("old/{catalog}/{language}.po", "--language=fr").err())
                .contains("fr.po.bak");
        assertThat(read("out/a/fr.po.bak")).contains("Enregistré");
    }

    @Test
    void aDeliveryForAPartOfTheGameEmptiesNoOtherOutput() throws IOException {
        rekeyTheExample();
        String japanese = read("locale/ja/Story.po");
        save("friday/de/Menu.po", read("locale/de/Menu.po").replace("Dunkel", "Finster"));

        Call call = rekey(game.resolve("friday"));

        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(read("locale/de/Menu.po")).contains("Finster", "Deine Reise wurde gespeichert.");
        assertThat(read("locale/de/Story.po")).contains("Anzünden", "#~ msgstr \"Ein Fass");
        assertThat(read("locale/ja/Story.po")).isEqualTo(japanese);
        assertThat(call.err()).doesNotContain(".bak");
    }

    @Test
    void aDeliveryThatNeedsItsEncodingToTellItsLanguageTakesThePlaceOfItsOutput() throws IOException {
        rekeyTheExample();
        Files.writeString(
                game.resolve("Menu.po"),
                read("locale/de/Menu.po").replace("Dunkel", "Düster"),
                StandardCharsets.ISO_8859_1);

        Call call = rekey("--encoding=windows-1252", game.resolve("Menu.po"));

        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(read("locale/de/Menu.po")).contains("Düster");
        assertThat(read("locale/de/Story.po")).contains("Anzünden");
    }

    @Test
    void aBaseForAPartOfTheGameEmptiesNoOtherOutput() throws IOException {
        rekeyTheExample();
        String japanese = read("locale/ja/Story.po");
        save("sent/de/Menu.po", read("locale/de/Menu.po"));
        save("friday/de/Menu.po", read("locale/de/Menu.po").replace("Dunkel", "Finster"));

        Call call = rekey("--base", game.resolve("sent"), game.resolve("friday"));

        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(read("locale/de/Menu.po")).contains("Finster", "Hell");
        assertThat(read("locale/de/Story.po")).contains("Anzünden");
        assertThat(read("locale/ja/Story.po")).isEqualTo(japanese);
    }

    /** Null rows are a file without bytes. The paths de.po and de/fixes.po name no catalog. */
    @ParameterizedTest
    @CsvSource({
        "de.po, , empty-file",
        "de.po, '', no-entries",
        "de.po, 1 | Dark, would-empty",
        "de/fixes.po, 1 | Dark | Finster, would-empty",
        "de/Story.po, , empty-file",
        "de/Story.po, '', no-entries",
        "de/Story.po, 1 | Light, would-empty"
    })
    void aDropThatWouldEmptyAnOutputIsRefusedAndTheOthersAreTaken(String path, @Nullable String rows, String code)
            throws IOException {
        rekeyTheExample();
        String story = read("locale/de/Story.po");
        save("friday/de/Menu.po", read("locale/de/Menu.po").replace("Hell", "Leuchtend"));
        save("friday/" + path, rows == null ? "" : Sheet.po("de", rows));

        Call call = rekey("--report", game.resolve("report.json"), game.resolve("friday"));

        assertThat(call.exit()).as(call.err()).isEqualTo(1);
        assertThat(read("report.json")).contains(code);
        assertThat(read("locale/de/Menu.po")).contains("Leuchtend", "Dunkel");
        assertThat(read("locale/de/Story.po")).isEqualTo(story);
        assertThat(read("locale/ja/Story.po")).contains("点火する");
    }

    @Test
    void aWholeDeliveryMayLackTheStringsThatHaveLeftTheGame() throws IOException {
        rekeyTheExample();
        write("templates/Menu.pot", "", "1 | Dark\n2 | Set sail");
        write("friday/de/Menu.po", "de", "1 | Dark | Finster\n2 | Set sail | Segel setzen");

        Call call = rekey(game.resolve("friday"));

        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(read("locale/de/Menu.po")).contains("Finster", "Segel setzen");
    }

    @Test
    void theFirstCallMayNameItsDelivery() throws IOException {
        PathUtils.copyDirectory(Path.of("examples/harbour-lights"), game);
        assertThat(rekey(game.resolve("vendor")).exit()).isZero();
        String japanese = read("locale/ja/Story.po");

        Call again = rekey(game.resolve("vendor"));

        assertThat(again.exit()).as(again.err()).isZero();
        assertThat(read("locale/ja/Story.po")).contains("点火する").isEqualTo(japanese);
    }

    @Test
    void anOutputFromBeforeALanguageWasRenamedIsNoDrop() throws IOException {
        rekeyTheExample();
        String japanese = read("locale/ja/Story.po");
        save("locale/JP/Story.po", japanese.replace("点火する", "つける"));

        Call call = rekey(game.resolve("vendor/de/Menu.po"));

        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(read("locale/ja/Story.po")).isEqualTo(japanese);
    }

    @Test
    void aFewCorrectionsAreMergedIntoTheOutputs() throws IOException {
        rekeyTheExample();
        String story = read("locale/de/Story.po");
        write("friday/de/fixes.po", "de", "1 | Dark | Finster");

        Call call = rekey("--later-wins", game.resolve("friday"));

        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(read("locale/de/Menu.po")).contains("msgstr \"Finster", "Hell", "Neue Reise");
        assertThat(read("locale/de/Story.po")).isEqualTo(story);
    }

    @Test
    void aRefusedDropThatNamesNoCatalogLeavesTheOutputsThatHaveNoOther() throws IOException {
        write("new/Game.pot", "", SAVED);
        write("new/Menu.pot", "", "new | New");
        write("friday/de/Game.po", "de", SAVED + "Gespeichert");
        save("friday/de/rest.po", "");
        write("out/Menu/de.po", "de", "new | New | Neu");

        assertThat(byPatterns("friday").exit()).isEqualTo(1);

        assertThat(read("out/Game/de.po")).contains("Gespeichert");
        assertThat(read("out/Menu/de.po")).contains("Neu");
    }

    @Test
    void aBaseOfManyCatalogsLetsTwoDeliveriesChangeDifferentStrings() throws IOException {
        write("new/a.pot", "", "1 | Open\n2 | Close");
        write("new/b.pot", "", "3 | Quit");
        write("sent/a/de.po", "de", "1 | Open | Auf\n2 | Close | Zu");
        write("sent/b/de.po", "de", "3 | Quit | Ende");
        write("monday/a/de.po", "de", "1 | Open | Öffnen\n2 | Close | Zu");
        write("friday/a/de.po", "de", "1 | Open | Auf\n2 | Close | Schließen");

        Call call = byPatterns(
                "monday/{catalog}/{language}.po",
                game + "/friday/{catalog}/{language}.po",
                "--base",
                game + "/sent/{catalog}/{language}.po");

        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(read("out/a/de.po")).contains("msgstr \"Öffnen", "msgstr \"Schließen");
        assertThat(read("out/b/de.po")).contains("msgstr \"Ende");
    }

    @Test
    void eachCatalogFindsItsSourcesInItsOwnOldTemplate() throws IOException {
        String keyed = "msgid \"\"\nmsgstr \"Language: %s\\n\"\n\nmsgid \"menu.title\"\nmsgstr \"%s\"\n";
        for (String file : List.of(
                "new/a.pot|en|Start the voyage",
                "new/b.pot|en|Quit the long game",
                "was/a.pot|en|Start the voyage",
                "was/b.pot|en|Save the long game",
                "old/a/de.po|de|Reise beginnen",
                "old/b/de.po|de|Spiel speichern")) {
            String[] parts = file.split("\\|");
            Files.createDirectories(game.resolve(parts[0]).getParent());
            Files.writeString(game.resolve(parts[0]), keyed.formatted(parts[1], parts[2]));
        }

        Call call = byPatterns("old/{catalog}/{language}.po", "--old-template", game + "/was/{catalog}.pot");

        assertThat(call.out()).as(call.err()).contains("1 edited");
        assertThat(read("out/a/de.po")).contains("\nmsgstr \"Reise beginnen");
        assertThat(read("out/b/de.po")).doesNotContain("\nmsgstr \"Spiel speichern");
    }

    @Test
    void aCopyOfTheNativeFileIsNoTranslation() throws IOException {
        write("new/a.pot", "", "1 | Open");
        write("old/a/pl.po", "en", "1 | Open | Open");
        write("old/a/en_GB.po", "en", "1 | Open | Open");

        assertThat(byPatterns("old/{catalog}/{language}.po").err()).containsOnlyOnce("a copy of the native file");

        assertThat(read("out/a/pl.po")).contains("Language: pl", "nplurals=3").doesNotContain("msgstr \"Open");
        assertThat(read("out/a/en_GB.po")).contains("msgstr \"Open");
    }

    @Test
    void nothingIsWrittenIfAPatternFitsNothingOrTwoFilesShareAnOutput() throws IOException {
        write("new/a.pot", "", SAVED);
        write("new/b.pot", "", SAVED);
        write("old/a/de.po", "de", SAVED + "Gespeichert");

        Call nothing = byPatterns("old/{language}/{catalog}.pot");
        Call shared = Call.of(
                "rekey",
                "--template",
                game + "/new/{catalog}.pot",
                "--output",
                game + "/out/{language}.po",
                game + "/old/{catalog}/{language}.po");

        assertThat(List.of(nothing.exit(), shared.exit())).containsOnly(2);
        assertThat(nothing.err()).contains("no file fits");
        assertThat(shared.err()).contains("the output of both a in de and b in de");
        assertThat(game.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            server: https://example.com | 2 | never names the server
            langauges: [de] | 2 | Write one of format, project, languages
            languages: [de, JP] | 2 | under 'folders:'
            languages: [../de] | 2 | cannot be a language's folder
            catalogs:;- template: ../a.pot | 3 | stay below it
            catalogs:;- template: {catalog}.pot;  output: a.po | 3 | in quotes
            catalogs:;- template: a.pot;  output: "{lang}.po" | 4 | {lang} is unknown
            catalogs:;- template: a.pot | 3 | output is missing
            catalogs:;- template: po/{catalog}.pot;  output: a.po | 3 | There is no folder
            """)
    void aMistakeInTheFileGetsItsLineAndRemedy(String lines, int line, String remedy) throws IOException {
        Files.writeString(game.resolve("porekey.yml"), "\uFEFFformat: 1\r\n" + lines.replace(";", "\r\n"));

        Call call = rekey();

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("porekey.yml:" + line + ":", remedy);
    }

    @Test
    void aLinkLeadsNoOutputOutOfTheGame(@TempDir Path elsewhere) throws IOException {
        PathUtils.copyDirectory(Path.of("examples/harbour-lights"), game);
        Files.createSymbolicLink(game.resolve("locale"), elsewhere);

        assertThat(rekey().err()).contains("leads out of");
        assertThat(elsewhere).isEmptyDirectory();
    }

    /** Templates, then translations, which a rekey must update where they lie. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Content/Localization/Game/en/Game.po Content/Localization/Menu/en/Menu.po Content/Localization/Game/Platforms/Switch/en/Game.po | Content/Localization/Game/de/Game.po Content/Localization/Menu/de/Menu.po Content/Localization/Game/Platforms/Switch/de/Game.po | 2
            po/game.pot | po/de.po po/no.po | 1
            po/game/game.pot po/game-ui/game-ui.pot | po/game/de.po po/game-ui/de.po | 1
            locale/game.pot locale/menu.pot | locale/de/LC_MESSAGES/game.po locale/de/LC_MESSAGES/menu.po | 1
            gettext/api/io.pot gettext/index.pot | locale/fr/LC_MESSAGES/api/io.po locale/fr/LC_MESSAGES/index.po | 1
            shop/locale/en/LC_MESSAGES/django.po blog/locale/en/LC_MESSAGES/django.po | shop/locale/de/LC_MESSAGES/django.po blog/locale/de/LC_MESSAGES/django.po | 2
            translations/game.pot translations/menu.pot | translations/game.pt_BR.po translations/menu.pt_BR.po | 1
            skin.a/language/resource.language.en_gb/strings.po plugin.b/resources/language/resource.language.en_gb/strings.po | skin.a/language/resource.language.de_de/strings.po plugin.b/resources/language/resource.language.de_de/strings.po | 2
            """)
    void initFindsTheUsualLayouts(String templates, String translations, int entries) throws IOException {
        for (String template : templates.split(" ")) {
            write(template, "", "fresh | Your voyage has been saved");
        }
        for (String translation : translations.split(" ")) {
            write(translation, "", SAVED + translation);
        }

        Call init = Call.of("init", game);
        Call rekey = rekey();

        assertThat(init.out().split("template:", -1))
                .as(init.out() + init.err())
                .hasSize(entries + 1);
        assertThat(rekey.exit()).as(init.out() + rekey.err()).isZero();
        for (String translation : translations.split(" ")) {
            assertThat(read(translation).replace("\"\n\"", ""))
                    .contains("msgctxt \"fresh\"", translation)
                    .doesNotContain("#~");
        }
        assertThat(Call.of("init", game).err()).contains("--force");
    }

    @Test
    void initTakesUnrealsNativeCultureFromItsSettings() throws IOException {
        write("Content/Localization/Game/en/Game.po", "en", SAVED);
        write("Content/Localization/Game/zh-Hans/Game.po", "zh-Hans", SAVED);
        Files.writeString(
                Files.createDirectories(game.resolve("Config/Localization")).resolve("Game_Gather.ini"),
                "[CommonSettings]\r\nNativeCulture=zh-Hans\r\n");

        assertThat(Call.of("init", game).out())
                .contains("template: Content/Localization/{catalog}/zh-Hans/{catalog}.po");
    }

    @Test
    void likeWarningsAreFolded() throws IOException {
        write(
                "new/a.pot",
                "",
                IntStream.range(0, 25)
                        .mapToObj(i -> i + " | Take {count} of " + i + "\n")
                        .collect(Collectors.joining()));
        write(
                "old/a/de.po",
                "de",
                IntStream.range(0, 25)
                        .mapToObj(i -> i + " | Take {count} of " + i + " | Nimm {zahl} " + i + "\n")
                        .collect(Collectors.joining()));

        List<String> folded =
                byPatterns("old/{catalog}/{language}.po").err().lines().toList();
        List<String> all = byPatterns("old/{catalog}/{language}.po", "--all-warnings")
                .err()
                .lines()
                .toList();

        assertThat(folded).hasSize(11).last().asString().contains(all.size() - 10 + " more", "--all-warnings");
    }

    @Test
    void onlyATerminalShowsProgress() {
        for (boolean terminal : new boolean[] {true, false}) {
            var err = new StringWriter();
            var line = new ProgressLine(new PrintWriter(err), terminal);
            line.report(Progress.Stage.READING, 1, 4);
            line.clear();
            assertThat(err.toString()).isEqualTo(terminal ? "\r\rReading: 25%\r" + " ".repeat(12) + "\r" : "");
        }
    }

    private void rekeyTheExample() throws IOException {
        PathUtils.copyDirectory(Path.of("examples/harbour-lights"), game);
        assertThat(rekey().exit()).isZero();
    }

    private Call rekey(Object... more) {
        return Call.of(Stream.concat(Stream.of("rekey", "--config", game.resolve("porekey.yml")), Stream.of(more))
                .toArray());
    }

    private Call byPatterns(String drops, String... more) {
        return Call.of(Stream.concat(
                        Stream.of(
                                "rekey",
                                "--template",
                                game + "/new/{catalog}.pot",
                                "--output",
                                game + "/out/{catalog}/{language}.po",
                                game + "/" + drops),
                        Stream.of(more))
                .toArray());
    }

    private void write(String path, String language, String rows) throws IOException {
        save(path, Sheet.po(language, rows));
    }

    private void save(String path, String text) throws IOException {
        Files.createDirectories(game.resolve(path).getParent());
        Files.writeString(game.resolve(path), text);
    }

    private String read(String path) throws IOException {
        return Files.readString(game.resolve(path));
    }
}
