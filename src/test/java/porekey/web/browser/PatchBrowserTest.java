package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static porekey.api.TestProject.catalog;

import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import porekey.api.TestRun;
import porekey.queue.Mill;

@QuarkusTest
class PatchBrowserTest extends InBrowser {
    private static final String GERMAN = "de/Game.po";

    @Test
    void acceptWritesThePatchAndAKeySwitchesToTheOldText() {
        TestRun run = open(Mill.run(project), "/review?alone=true&item=" + Mill.SACKS);
        assertThat(page.locator(".lines ins:visible").first()).hasText("5");

        step("a", "Accepted");
        assertThat(run.shipped(GERMAN)).contains("Trage 5 Säcke");

        step("u", "Undone");
        press("p", "e");
        assertThat(role(AriaRole.TEXTBOX, "Translation for " + GERMAN)).hasValue("Trage 3 Säcke");
        press("Escape");
        step("a", "Accepted");
        assertThat(run.shipped("fr/Game.po")).contains("Porte 3 sacs");
    }

    @Test
    void aTermIsReplacedInOneLanguageAndWhatWouldFailACheckStartsUnticked() {
        String template = catalog(
                "",
                "a|Drink this to restore your energy",
                "b|Energy comes back while you rest",
                "c|Spells cost {0} energy each time",
                "d|Without energy you cannot go on");
        String german = catalog(
                "de",
                "a|Drink this to restore your mana|Stellt Mana her",
                "b|Mana comes back while you rest|MANA kehrt zurück",
                "c|Spells cost {0} mana each time|Kostet Mana",
                "d|Without mana you cannot go on|Kein Weiterkommen");
        TestRun run = project.upload()
                .template(template)
                .drop(GERMAN, german)
                .drop("fr/Game.po", german.replace("Language: de", "Language: fr"))
                .run();

        open(run, "/groups?limit=2");
        expectText("4 entries: “mana” became “energy”");
        expectText("1 more entry that would fail a check");
        assertThat(button("Accept 3")).isEnabled();
        page.getByText("Replace a term").click();
        page.getByLabel("Old term").fill("Mana");
        page.getByLabel("New term").fill("Energie");
        press("Enter");
        expectText("3 entries have “Mana”");
        assertThat(role(AriaRole.CHECKBOX, "Spells cost")).not().isChecked();

        button("Accept 2").click();
        expectText("Accepted 2 entries");

        assertThat(run.shipped(GERMAN))
                .contains("Stellt Energie her", "ENERGIE kehrt")
                .doesNotContain("Kostet", "Kein");
        assertThat(run.shipped("fr/Game.po")).doesNotContain("Stellt");
        button("Undo 2 entries").click();
        expectText("Undone 2 entries");
        assertThat(run.shipped(GERMAN)).doesNotContain("Energie");
    }

    @Test
    void aGroupOfWholePatchesWritesThemAndTheEditorStartsFromAHint() {
        TestRun run = project.upload()
                .template(catalog(
                        "", "a|Iron sword +1", "b|Iron sword +2", "c|Light 6 beacons", "d|Row out. Cast the net."))
                .drop(
                        GERMAN,
                        catalog(
                                "de",
                                "a|Iron sword +1|Eisenschwert +1",
                                "c|Light 5 beacons|Entzünde 5 Feuer",
                                "x|Row out.|Rudere.",
                                "y|Cast the net.|Wirf aus."))
                .run();

        open(run, "/groups");

        step("p", "Entzünde 5 Feuer");
        step("p", "Entzünde 6 Feuer");
        button("Accept 1").click();
        expectText("several entries were joined");
        assertThat(run.shipped(GERMAN)).contains("Entzünde 6 Feuer");
        open(run, "/review");
        expectText("Several entries were joined. Do their translations fit together?");

        open(run, "/review?alone=true&item=1");

        press("e");
        assertThat(role(AriaRole.TEXTBOX, "Translation for " + GERMAN)).hasValue("Eisenschwert +2");
    }
}
