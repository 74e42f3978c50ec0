package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static porekey.api.TestProject.catalog;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import porekey.access.Logins;
import porekey.access.Role;
import porekey.api.TestRun;
import porekey.queue.Mill;
import porekey.server.TestDatabase;

/** No key or click does more than the page says, and nothing typed is lost. */
@QuarkusTest
class ReviewScreenBrowserTest extends InBrowser {
    @Test
    void aLanguageFilterNarrowsTheDecision() {
        TestRun run = open(Mill.run(project), "/review?file=de/Game.po");

        expectText("The decision is for German (de/Game.po) only");
        step("a", "Still open in 1 language");

        assertThat(run.shipped("de/Game.po")).contains("Brot");
        assertThat(run.json("").getList("files.counts.pending")).containsExactly(4, 5);
        open(run, "/entries?q=+morning.+");
        assertThat(role(AriaRole.ROW, "Bread")).containsText("Reviewed in German");
        assertThat(role(AriaRole.ROW, "Bread")).containsText("Edited in French");
    }

    @Test
    void theSecondClickOfADoubleClickDecidesNothing() {
        TestRun run = open(Mill.run(project), "/review");

        button("Accept").click();
        expectText("1 of 4 open");
        page.mouse().down(new Mouse.DownOptions().setClickCount(2));
        page.mouse().up(new Mouse.UpOptions().setClickCount(2));
        step("j", "2 of 4 open");

        assertThat(run.json("").getInt("pending")).isEqualTo(4);
    }

    @Test
    void anUntouchedEditorWritesNothingAndTheDecidedEntryShowsWhatWasPicked() {
        TestRun run = open(conflict(), "/review?alone=true&item=0");

        press("e", "Escape", "2");
        step("a", "This string is decided");

        assertThat(run.shipped("de.po")).contains("Tor").doesNotContain("Pforte");
        assertThat(role(AriaRole.RADIO, "Candidate 2")).isChecked();
        button("Undo this decision").click();
        expectText("Two finished translations disagree");
        step("x", "Rejected by");
        assertThat(page.locator("[name=candidate]:checked")).hasCount(0);
    }

    @Test
    void aCorrectionOutlastsOtherPagesTheEndOfTheLoginAndAColleague() {
        TestRun run = open(Mill.run(project), "/review?item=" + Mill.WATER);
        expectedStatus = 401;
        Locator german = page.getByLabel("Translation for de/Game.po");
        press("l", "l", "Space", "l", "e");
        german.fill("Mühlwasser");

        page.getByLabel("Read in").selectOption("French (fr/Game.po)");
        assertThat(role(AriaRole.ROW, "In French")).isVisible();
        assertThat(german).hasValue("Mühlwasser");
        link("All entries").click();
        expectText("7 entries");
        page.goBack();
        expectText("Passes the checks");
        page.context().clearCookies();
        button("Accept").click();
        signInHere("", TestDatabase.ADMIN_TOKEN);
        expectText("for 1 language, 1 corrected");
        run.decide(Map.of("item", Mill.WATER, "action", "reject"));
        step("a", "decided this string first");
        assertThat(page.locator("#kept")).containsText("Mühlwasser");
        link("Decide again").click();
        assertThat(german).hasValue("Mühlwasser");
        step("a", "Accepted");

        assertThat(run.shipped("de/Game.po")).contains("Mühlwasser");
        open(run, "/review?item=" + Mill.WATER);
        assertThat(page.locator("#kept")).isEmpty();
    }

    @Test
    void undoIsNotOfferedToTheNextPersonAndSaysWhenALaterDecisionHolds() {
        TestRun run = open(Mill.run(project), "/review");
        String colleague = Logins.account("reviewer");
        Logins.grant(project.slug(), colleague, Role.REVIEWER);
        step("a", "1 of 4 open");

        page.context().clearCookies();
        page.reload();
        signInHere(colleague, Logins.PASSWORD);
        assertThat(button("Undo U")).isDisabled();
        step("a", "1 of 3 open");
        run.decide(Map.of("item", Mill.WATER, "action", "reject", "again", true));
        step("u", "Nothing changed The decision is withdrawn");

        assertThat(run.shipped("de/Game.po")).contains("Brot").doesNotContain("Wasser");
    }

    @Test
    void searchFindsTheSecondCandidateAndArabicIsEditedFromTheRight() {
        TestRun run = project.upload()
                .template(catalog("ar", "a|Gate|باب"))
                .drop("ar.po", catalog("ar", "a|Gate|Steam بوابة"))
                .run();

        for (String text : List.of("باب", "steam")) {
            open(run, "/review?q=" + text);
            expectText("1 of 1 open");
        }
        press("e");

        assertThat(page.getByLabel("Translation for ar.po")).hasCSS("direction", "rtl");
    }

    private TestRun conflict() {
        return project.upload()
                .template(catalog("de", "a|Gate|Tor"))
                .drop("de.po", catalog("de", "a|Gate|Pforte"))
                .run();
    }
}
