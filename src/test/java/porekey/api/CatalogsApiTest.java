package porekey.api;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.api.TestProject.catalog;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class CatalogsApiTest {
    private static final String LAMP = "The lamp must burn all night";
    private static final String SAVED = "Your voyage has been saved";

    @Test
    void pushAndPullWriteTheBytesOfRekeyAndKeepAChangedOutput(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create();
        PathUtils.copyDirectory(Path.of("examples/harbour-lights"), folder);

        Shell.Call call = new Shell(folder).script("""
                sed -i 's/harbour-tour/%s/' porekey.yml
                porekey rekey
                mv locale offline
                porekey push
                diff -r locale offline
                sed -i 's/Dunkel/Finster/' locale/de/Menu.po
                porekey push --use-stored
                porekey pull --output 'pulled/{catalog}-{language}.po'
                cmp pulled/Menu-de.po locale/de/Menu.po
                """.formatted(project.slug()));

        assertThat(call.code()).as(call.out() + call.err()).isZero();
        assertThat(Files.readString(folder.resolve("pulled/Menu-de.po"))).contains("Finster");
        assertThat(folder.resolve("pulled").toFile().list()).hasSize(6);
    }

    @Test
    void aPushForAPartOfTheGameEmptiesNoOtherOutput(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create();
        PathUtils.copyDirectory(Path.of("examples/harbour-lights"), folder);

        Shell.Call call = new Shell(folder).script("""
                sed -i 's/harbour-tour/%s/' porekey.yml
                porekey rekey
                cp -r locale before
                sed 's/Dunkel/D\\xfcster/' locale/de/Menu.po > Menu.po
                touch ja.po
                porekey push --encoding windows-1252 --replace Menu.po || echo "replace: $?"
                porekey push --encoding windows-1252 Menu.po ja.po || echo "push: $?"
                diff -r --exclude 'Menu.po*' before locale
                diff -r before/ja locale/ja
                """.formatted(project.slug()));

        assertThat(call.code()).as(call.out() + call.err()).isZero();
        assertThat(call.out()).contains("replace: 2", "push: 1");
        assertThat(call.err()).contains("for a part of the game", "ja.po: the file is empty");
        assertThat(Files.readString(folder.resolve("locale/de/Menu.po"))).contains("Düster", "Hell");
    }

    @Test
    void aDropThatPushCannotOpenEmptiesNoOutput(@TempDir Path folder) throws Exception {
        TestProject project = started();
        for (String name : List.of("Menu", "Story")) {
            Files.write(
                    folder.resolve(name + ".pot"), bytes(catalog("", "a|" + (name.equals("Menu") ? "Quit" : LAMP))));
        }
        Files.writeString(folder.resolve("Menu-de.csv"), "Source,Translation\nQuit,Verlassen\n");
        Files.writeString(folder.resolve("Story-de.csv"), "Source,Translation\nLamp,\"La");
        Path story = Files.createDirectories(folder.resolve("out/Story")).resolve("de.po");
        Files.writeString(story, catalog("de", "a|" + LAMP + "|Lampe"));

        Shell.Call call = new Shell(folder)
                .porekey(
                        "push",
                        "--project=" + project.slug(),
                        "--template={catalog}.pot",
                        "--output=out",
                        "{catalog}-{language}.csv");

        assertThat(call.code()).as(call.err()).isEqualTo(1);
        assertThat(Files.readString(folder.resolve("out/Menu/de.po"))).contains("Verlassen");
        assertThat(Files.readString(story)).contains("Lampe");
        assertThat(new TestRun(project.runs().get(0)).zip("/export").get("Story/de.po"))
                .contains("Lampe");
    }

    @Test
    void aDropThatTheServiceCannotOpenEmptiesNoOutput() throws IOException {
        TestRun run = templates(TestProject.create(), catalog("", "a|" + LAMP), catalog("", "a|Quit"))
                .drop("de/Story.xlf", "<xliff version=")
                .drop("de/Menu.po", catalog("de", "a|Quit|Beenden"))
                .run();

        assertThat(run.zip("/export")).containsOnlyKeys("Menu/de.po");
    }

    @Test
    void aMovedStringKeepsItsIdAndItsDecision() {
        TestProject project = TestProject.create();
        TestRun first = templates(project, catalog("", "a|" + LAMP, "b|" + SAVED + "!"), catalog("", "a|Quit"))
                .drop("de/Story.po", catalog("de", "a|" + LAMP + "|Lampe", "b|" + SAVED + "|Gespeichert"))
                .drop("de/Menu.po", catalog("de", "a|Quit|Beenden"))
                .run();
        int string = first.json("/review?catalog=Story").getInt("items[0].string");
        assertThat(first.json("/review?catalog=Menu").getInt("total")).isZero();
        first.decideFirst("accept");

        TestRun second = templates(project, catalog("", "a|" + LAMP), catalog("", "a|Quit", "c|" + SAVED + "!"))
                .with("useStored", "true")
                .run();

        assertThat(second.json("/entries/1").getInt("item.string")).isEqualTo(string);
        assertThat(second.json("/entries/1").getString("item.entry.catalog")).isEqualTo("Menu");
        assertThat(second.shipped("Menu/de.po")).contains("Gespeichert");
        assertThat(second.export("Story/de.po")).doesNotContain("Gespeichert");
    }

    @Test
    void aRunMayBringOneTemplateOrReplaceOneDrop() throws IOException {
        TestProject project = started();

        project.upload()
                .file("template", "Menu.pot", bytes(catalog("", "z|Quit")))
                .with("useStored", "true")
                .run();
        TestRun run = project.upload()
                .drop("late/de/Menu_v2.po", catalog("de", "z|Quit|Verlassen"))
                .with("useStored", "true")
                .with("replace", "true")
                .run();

        assertThat(run.zip("/export")).containsOnlyKeys("Menu/de.po", "Story/de.po");
        assertThat(run.export("Menu/de.po"))
                .contains("msgctxt \"z\"", "Verlassen")
                .doesNotContain("Beenden");
        assertThat(run.export("Story/de.po")).contains("Lampe");
        assertThat(run.zip("/vendor-pack")).isNotEmpty();
    }

    @Test
    void anOldDropOfOneCatalogCannotChangeAnothersString() {
        TestProject project = started();

        TestRun run = project.upload()
                .drop("de/Story.po", catalog("de", "a|" + LAMP + "|Lampe", "old|Quit|Aufgeben"))
                .with("useStored", "true")
                .run();

        assertThat(run.shipped("Menu/de.po")).contains("Beenden");
        assertThat(run.json("").getInt("pending")).isZero();
    }

    @Test
    void aProjectWithOneTemplateGetsCatalogsAndKeepsItsTexts() throws IOException {
        TestProject project = TestProject.create();
        project.upload()
                .template(catalog("", "a|" + LAMP, "b|Quit"))
                .drop("de/Game.po", catalog("de", "a|" + LAMP + "|Lampe", "b|Quit|Beenden"))
                .run();

        templates(project, catalog("", "a|" + LAMP), catalog("", "b|Quit"))
                .with("useStored", "true")
                .run();
        TestRun run = project.upload()
                .drop("de/Menu.po", catalog("de", "b|Quit|Verlassen"))
                .with("useStored", "true")
                .run();

        assertThat(run.zip("/export")).containsOnlyKeys("Menu/de.po", "Story/de.po");
        assertThat(run.export("Story/de.po")).contains("Lampe");
        assertThat(run.export("Menu/de.po")).contains("Verlassen");
    }

    @Test
    void aLanguageIsAddedOrSetAndHoldsForLaterDrops() {
        TestProject project = TestProject.create();
        project.upload()
                .template(catalog("", "a|" + LAMP))
                .drop("JP/Game.po", catalog("en", "a|" + LAMP + "|灯"))
                .run();

        project.upload()
                .with("useStored", "true")
                .with("language", "JP/Game.po=ja")
                .with("language", "pl/Game.po=pl")
                .run();
        TestRun run = project.upload()
                .drop("JP/Game.po", catalog("en", "a|" + LAMP + "|灯り"))
                .with("useStored", "true")
                .run();

        assertThat(run.json("").getList("files.language")).containsExactly("ja", "pl");
        assertThat(run.export("JP/Game.po")).contains("Language: ja", "nplurals=1", "灯り");
        assertThat(run.export("pl/Game.po")).contains("Language: pl", "nplurals=3");
        assertThat(run.get("/vendor-pack?file=pl/Game.po").asString()).contains(LAMP);
    }

    @Test
    void noTemplatesNameLeadsAnOutputOutOfItsFolder() {
        TestProject project = TestProject.create();

        templates(project, catalog("", "a|" + LAMP), catalog("", "a|Quit"))
                .file(
                        "layout",
                        "porekey.yml",
                        bytes("format: 1\ncatalogs:\n- template: '{catalog}.pot'\n  output: '{catalog}/{language}.po'"))
                .file("template", "../Other.pot", bytes(catalog("", "a|Quit")))
                .drop("Menu/de.po", catalog("de", "a|Quit|Beenden"))
                .post()
                .then()
                .statusCode(422);

        assertThat(project.storedFiles()).isEmpty();
    }

    private static TestProject started() {
        TestProject project = TestProject.create();
        templates(project, catalog("", "a|" + LAMP), catalog("", "a|Quit"))
                .drop("de/Story.po", catalog("de", "a|" + LAMP + "|Lampe"))
                .drop("de/Menu.po", catalog("de", "a|Quit|Beenden"))
                .run();
        return project;
    }

    private static TestProject.Form templates(TestProject project, String story, String menu) {
        return project.upload().file("template", "Story.pot", bytes(story)).file("template", "Menu.pot", bytes(menu));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
