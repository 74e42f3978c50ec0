package porekey.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static porekey.access.Logins.administrator;
import static porekey.api.TestProject.catalog;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Late and partial drops, and what goes back to the vendor. */
@QuarkusTest
class DeliveriesApiTest {
    private static final String DE = "de/Game.po";
    private static final String SECOND_PART = Tavern.drop("de", "Seid gegrüßt", "", "");

    @Test
    void storedFilesJoinOnlyARunThatAsksForThem() {
        TestProject project = TestProject.create();
        Tavern.run(project);
        assertThat(project.upload()
                        .template(Tavern.TEMPLATE)
                        .drop("fr/Game.po", Tavern.FRENCH)
                        .run()
                        .json("")
                        .getList("files.path"))
                .containsExactly("fr/Game.po");
        assertThat(project.upload().with("useStored", "true").run().json("").getList("files.path"))
                .containsExactly(DE, "fr/Game.po");
    }

    @Test
    void aRunThatLeavesOutStoredDropsOfItsOwnPathsSaysSo() {
        TestProject project = TestProject.create();
        assertThat(warnings(project.upload()
                        .template(Tavern.TEMPLATE)
                        .drop(DE, Tavern.GERMAN)
                        .drop("fr/Game.po", Tavern.FRENCH)
                        .run()))
                .isEmpty();
        assertThat(warnings(Tavern.run(project))).isEmpty();
        assertThat(warnings(project.upload()
                        .drop(DE, SECOND_PART)
                        .with("useStored", "true")
                        .run()))
                .isEmpty();

        assertThat(warnings(Tavern.run(project))).containsExactly("stored-drops-unused " + DE);
        assertThat(warnings(project.upload()
                        .template(Tavern.TEMPLATE)
                        .drop(DE, Tavern.GERMAN)
                        .with("replace", "true")
                        .run()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Game.po,false,similar-path",
        "Game (1).po,true,joined-output",
        "Vendor/de/Game.po,true,joined-output",
        "DE/Game.po,false,similar-path",
        "DE/Game.po,true,",
        "xde/Game.po,true,"
    })
    void aPathThatLooksLikeAStoredOneJoinsItOrGetsAWarning(String path, String useStored, String code) {
        TestProject project = TestProject.create();
        Tavern.run(project);
        TestRun run = project.upload()
                .template(Tavern.TEMPLATE)
                .drop(path, Tavern.GERMAN)
                .with("useStored", useStored)
                .run();
        assertThat(warnings(run)).isEqualTo(code == null ? List.of() : List.of(code + " " + path));
        assertThat(run.json("").<String>getList("files.path").contains(path))
                .isEqualTo(useStored.equals("false") || path.startsWith("x"));
    }

    @Test
    void aDropInAnotherLanguageJoinsNoStoredPathAndReplacesNone() {
        TestProject project = TestProject.create();
        Tavern.run(project);
        TestRun run = project.upload()
                .drop("Vendor/" + DE, Tavern.FRENCH)
                .with("useStored", "true")
                .run();
        assertThat(warnings(run)).containsExactly("similar-path Vendor/" + DE);

        project.upload()
                .template(Tavern.TEMPLATE)
                .drop(DE, Tavern.FRENCH)
                .with("replace", "true")
                .post()
                .then()
                .statusCode(422)
                .body(containsString("merge-languages"));
    }

    @Test
    void runsOfTheirOwnFilesMayUseOnePathForTwoLanguages() {
        TestProject project = TestProject.create();
        Tavern.run(project);
        assertThat(project.upload()
                        .template(Tavern.TEMPLATE)
                        .drop(DE, Tavern.FRENCH)
                        .run()
                        .export(DE))
                .contains("Bonne nuit")
                .doesNotContain("Nacht");
        assertThat(project.upload().with("useStored", "true").run().export(DE))
                .contains("Gute Nacht")
                .doesNotContain("nuit");
    }

    @Test
    void anotherCatalogIsRefusedAndNotStored() {
        TestProject project = TestProject.create();
        Tavern.run(project);
        project.upload()
                .drop("de/Engine.po", catalog("de", "x|Vertical sync|Bildsynchronisation"))
                .with("useStored", "true")
                .post()
                .then()
                .statusCode(422)
                .body(containsString("other-catalog"));
        assertThat(project.storedFiles()).containsExactly("template Game.pot", "drop " + DE);
    }

    @Test
    void aStoredFileComesBackAsItWasUploaded() {
        TestProject project = TestProject.create();
        Tavern.run(project);
        int drop = administrator().get(project.path("/files")).path("items[1].id");
        assertThat(administrator().get(project.path("/files/" + drop)).asByteArray())
                .isEqualTo(Tavern.GERMAN.getBytes(StandardCharsets.UTF_8));
        administrator().get(TestProject.create().path("/files/" + drop)).then().statusCode(404);
    }

    @Test
    void twoChangesOfOneTextAreAConflictUnlessTheLaterWins() {
        TestProject project = TestProject.create();
        Tavern.run(project);
        project.upload()
                .drop(DE, Tavern.GERMAN.replace("Willkommen", "Hallo"))
                .with("useStored", "true")
                .run();
        TestRun merged = project.upload()
                .drop(DE, Tavern.GERMAN.replace("Willkommen", "Seid gegrüßt"))
                .with("useStored", "true")
                .run();
        JsonPath queue = merged.json("/review");
        assertThat(queue.getMap("items[0].files")).containsEntry(DE, "conflict");
        assertThat(
                        queue.getList(
                                "items[0].candidates.collect { it.translations['de/Game.po'][0] + ' ' + it.senders['de/Game.po'].sender }"))
                .containsExactly("Seid gegrüßt admin token", "Hallo admin token");
        assertThat(merged.shipped(DE)).contains("Hallo");
        assertThat(project.upload()
                        .with("useStored", "true")
                        .with("laterWins", "true")
                        .run()
                        .shipped(DE))
                .contains("Seid gegrüßt", "Gute Nacht");
    }

    @Test
    void oneUploadMayHoldSeveralPartsOfAPath() {
        TestRun run = TestProject.create()
                .upload()
                .template(Tavern.TEMPLATE)
                .drop(DE, Tavern.drop("de", "", "", "Gute Nacht"))
                .drop(DE, SECOND_PART)
                .with("merge", "true")
                .run();
        assertThat(run.shipped(DE)).contains("Seid gegrüßt", "Gute Nacht");
    }

    @Test
    void replaceDropsAPathsEarlierPartsButNotForARefusedFile() {
        TestProject project = TestProject.create();
        Tavern.run(project);
        Tavern.run(project);
        assertThat(project.storedFiles()).containsExactly("template Game.pot", "drop " + DE);

        TestRun refused = project.upload()
                .drop(DE, "<html>")
                .drop("fr/Game.po", Tavern.FRENCH)
                .with("useStored", "true")
                .with("replace", "true")
                .run();
        assertThat(refused.shipped(DE)).contains("Gute Nacht");
        assertThat(refused.json("").getList("refused.file")).containsExactly(DE);

        TestRun replaced = project.upload()
                .drop(DE, SECOND_PART)
                .with("useStored", "true")
                .with("replace", "true")
                .run();
        assertThat(replaced.export(DE)).contains("Seid gegrüßt").doesNotContain("Gute Nacht");
        assertThat(replaced.json("").<String>getList("files[0].warnings.code")).contains("replace-loses");
        assertThat(project.storedFiles()).containsExactly("template Game.pot", "drop fr/Game.po", "drop " + DE);
    }

    @Test
    void aRemovedFileStaysInEarlierRuns() {
        TestProject project = TestProject.create();
        TestRun run = Tavern.run(project);
        int drop = administrator().get(project.path("/files")).path("items[1].id");
        administrator()
                .delete(TestProject.create().path("/files/" + drop))
                .then()
                .statusCode(404);
        administrator().delete(project.path("/files/" + drop)).then().statusCode(204);
        project.upload().with("useStored", "true").post().then().statusCode(422);
        assertThat(project.upload()
                        .drop(DE, SECOND_PART)
                        .with("useStored", "true")
                        .run()
                        .export(DE))
                .doesNotContain("Gute Nacht");
        assertThat(run.shipped(DE)).contains("Gute Nacht");
    }

    @Test
    void aStoredDropIsNeverReadWithAnotherExportsSources() {
        TestProject project = TestProject.create();
        byte[] first = keysAsIds("en", "Take two").getBytes(StandardCharsets.UTF_8);
        byte[] second = keysAsIds("en", "Take three").getBytes(StandardCharsets.UTF_8);
        project.upload()
                .file("template", "en.po", second)
                .file("oldTemplate", "old.po", first)
                .drop("de.po", keysAsIds("de", "Nimm zwei"))
                .run();
        TestRun same = project.upload()
                .file("oldTemplate", "old.po", first)
                .drop("it.po", keysAsIds("it", "Prendine due"))
                .with("useStored", "true")
                .run();
        assertThat(same.json("").getList("refused")).isEmpty();

        TestRun other = project.upload()
                .file("oldTemplate", "old.po", second)
                .drop("fr.po", keysAsIds("fr", "Prends-en trois"))
                .with("useStored", "true")
                .run();
        assertThat(other.json("/review").getMap("items[0].files"))
                .containsOnly(Map.entry("de.po", "edited"), Map.entry("it.po", "edited"));
        assertThat(other.shipped("fr.po")).contains("Prends-en trois");
    }

    @Test
    void changesListWhatWasLostFirst() {
        TestProject project = TestProject.create();
        TestRun first = Tavern.run(project);
        first.get("/changes").then().statusCode(409);
        String drop =
                SECOND_PART + catalog("de", "d|Quiver of 20 arrows|Köcher").replaceFirst("(?s).*?\n\n", "\n");
        TestRun second =
                project.upload().template(Tavern.template("Z")).drop(DE, drop).run();

        JsonPath changes = second.json("/changes");
        assertThat(changes.getLong("since")).isEqualTo(first.id());
        assertThat(changes.getList("items.collect { it.kind + ' ' + it.key }"))
                .containsExactly("lost Z3", "changed Z1", "gained Z4");
        assertThat(second.json("/changes?limit=1&cursor="
                                + second.json("/changes?limit=1").getString("next"))
                        .getList("items.key"))
                .containsExactly("Z1");
        second.get("/changes?since=" + Tavern.run(TestProject.create()).id())
                .then()
                .statusCode(422);
    }

    @Test
    void aDropThatWonKeepsWinningOverEarlierOnesOnly() {
        TestProject project = TestProject.create();
        Tavern.run(project);
        project.upload()
                .drop(DE, Tavern.drop("de", "Moin", "", ""))
                .with("useStored", "true")
                .run();
        project.upload()
                .drop(DE, SECOND_PART)
                .with("useStored", "true")
                .with("laterWins", "true")
                .run();
        assertThat(project.upload().with("useStored", "true").run().shipped(DE)).contains("Seid gegrüßt");

        TestRun third = project.upload()
                .drop(DE, Tavern.drop("de", "Hallo", "Zwei Münzen", ""))
                .with("useStored", "true")
                .run();
        assertThat(third.json("/review").getMap("items[0].files")).containsEntry(DE, "conflict");
    }

    @Test
    void aDropThatTheRunWouldRefuseIsNotStored() {
        TestProject project = TestProject.create();
        Tavern.run(project);
        TestRun keys = project.upload()
                .drop("fr/Game.po", Tavern.FRENCH)
                .drop(DE, keysAsIds("de", "Nimm zwei"))
                .with("useStored", "true")
                .with("replace", "true")
                .run();
        assertThat(keys.json("").getList("refused.code")).containsExactly("needs-old-template");
        assertThat(keys.shipped(DE)).contains("Gute Nacht");

        project.upload()
                .drop(DE, Tavern.FRENCH)
                .with("useStored", "true")
                .post()
                .then()
                .statusCode(422)
                .body(containsString("merge-languages"));
        TestRun parts = project.upload()
                .drop("new/Late.po", Tavern.GERMAN)
                .drop("new/Late.po", Tavern.FRENCH)
                .with("useStored", "true")
                .with("merge", "true")
                .run();
        assertThat(parts.json("").getList("refused.code")).containsExactly("merge-languages");
        assertThat(project.storedFiles())
                .containsExactly("template Game.pot", "drop " + DE, "drop fr/Game.po", "drop new/Late.po");
    }

    @Test
    void aPathKeepsItsStoredSpelling() {
        TestProject project = TestProject.create();
        Tavern.run(project);
        project.upload()
                .template(Tavern.TEMPLATE)
                .drop("DE/game.po", SECOND_PART)
                .with("laterWins", "true")
                .run();

        TestRun next = project.upload().with("useStored", "true").run();
        assertThat(next.json("").getList("files.path")).containsExactly(DE);
        assertThat(next.shipped(DE)).contains("Seid gegrüßt", "Gute Nacht");
    }

    @Test
    void aKeyMapLastsAsLongAsItsTemplate() {
        TestProject project = TestProject.create();
        String template = catalog("", "a|Bow", "b|Bow");
        project.upload()
                .template(template)
                .drop(DE, catalog("de", "x|Bow|Bug", "y|Bow|Bogen"))
                .file("keyMap", "map.csv", "y,a\nx,b".getBytes(StandardCharsets.UTF_8))
                .run();
        assertThat(project.upload()
                        .template(template)
                        .with("useStored", "true")
                        .run()
                        .shipped(DE))
                .containsSubsequence("Bogen", "Bug");
        assertThat(project.storedFiles()).contains("key-map map.csv");
        administrator().get("/projects/" + project.slug() + "/files").then().statusCode(200);

        project.upload().template(Tavern.TEMPLATE).with("useStored", "true").run();
        assertThat(project.storedFiles()).containsExactly("drop " + DE, "template Game.pot");
    }

    @Test
    void aTranslatedVendorPackComesBackAsAPartialDelivery() throws Exception {
        TestProject project = TestProject.create();
        TestRun run = Tavern.run(project);
        run.decideFirst("retranslate");
        assertThat(run.json("/word-counts").getMap("files[0].words"))
                .containsAllEntriesOf(Map.of("new", 4, "edited", 7, "saved", 7));
        String pack = run.zip("/vendor-pack").get(DE);
        assertThat(pack).contains("Quiver", "Das Bier").doesNotContain("Welcome");

        String translated =
                catalog("de", "N2|Ale costs two coins a mug today!|Zwei Münzen!", "N4|Quiver of 20 arrows|Köcher");
        TestRun next =
                project.upload().drop(DE, translated).with("useStored", "true").run();
        assertThat(next.shipped(DE)).contains("Willkommen", "Zwei Münzen!", "Köcher");
        assertThat(next.json("").getBoolean("needsAttention")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "/report,application/json,evidence",
        "/report?format=html,text/html,Ale costs",
        "/report?format=xlsx,spreadsheetml,PK",
        "/key-map,text/csv,old_key"
    })
    void reportsAreDownloads(String tail, String type, String content) {
        Tavern.run(TestProject.create())
                .get(tail)
                .then()
                .statusCode(200)
                .header("Content-Type", containsString(type))
                .header("Content-Disposition", containsString("attachment"))
                .body(containsString(content));
    }

    private static List<String> warnings(TestRun run) {
        return run.json("").getList("warnings.collect { it.code + ' ' + it.file }");
    }

    private static String keysAsIds(String language, String text) {
        return "msgid \"\"\nmsgstr \"Language: " + language
                + "\\nX-Crowdin-SourceKey: msgstr\\n\"\n\nmsgid \"Shop,Take\"\nmsgstr \"" + text + "\"\n";
    }

    @Test
    void looseDropsOfOneNameGoEachToItsLanguage() {
        TestProject game = TestProject.create();
        game.upload()
                .template(Tavern.TEMPLATE)
                .drop("German/Game.po", Tavern.GERMAN)
                .run();

        TestRun run = game.upload()
                .with("useStored", "true")
                .drop("Game.po", Tavern.FRENCH)
                .drop("Game.po", Tavern.GERMAN.replace("Willkommen", "Hallo"))
                .run();

        assertThat(run.json("").getList("files.path")).containsExactly("German/Game.po", "fr/Game.po");
        assertThat(run.shipped("German/Game.po")).contains("Hallo");
        assertThat(run.shipped("fr/Game.po")).contains("Bienvenue");
        game.upload()
                .with("useStored", "true")
                .drop("Game.po", Tavern.FRENCH)
                .drop("Game.po", Tavern.FRENCH)
                .post()
                .then()
                .statusCode(422)
                .body("code", equalTo("duplicate-path"));
    }
}
