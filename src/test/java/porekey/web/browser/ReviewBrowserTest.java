package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static porekey.api.TestProject.catalog;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import porekey.access.Logins;
import porekey.access.Role;
import porekey.api.TestRun;
import porekey.queue.Mill;

@QuarkusTest
class ReviewBrowserTest extends InBrowser {
    @Test
    void aQueueIsClearedByKeyboardAndTheDownloadHasTheDecisions() throws IOException {
        TestRun run = open(Mill.run(project), "/review");
        step("j", "2 of 5 open");
        step("a", "2 of 4 open");
        step("r", "2 of 3 open");
        step("x", "2 of 2 open");
        step("k", "1 of 2 open");
        step("a", "1 of 1 open");
        step("a", "The queue is clear");

        link("Download the files").click();
        page.getByLabel("Languages").selectOption("de/Game.po");
        page.getByLabel("Unused translations").selectOption("Leave out");
        Download download = page.waitForDownload(() -> button("Download").click());
        assertThat(Files.readString(download.path()))
                .isEqualTo(run.shipped("de/Game.po"))
                .contains("\"Willkommen\"", "\"Brot\"", "\"Wasser\"", "mahlt")
                .doesNotContain("Ratten", "Säcke");
        assertThat(run.json("").getInt("files[0].counts.retranslate")).isEqualTo(1);
    }

    @Test
    void undoWalksBackToTheEarlierBytes() {
        TestRun run = open(Mill.run(project), "/review");
        String before = run.export("de/Game.po");
        step("a", "1 of 4 open");
        step("x", "1 of 3 open");
        page.reload();
        step("u", "1 of 4 open");
        step("u", "1 of 5 open");
        assertThat(button("Undo")).isDisabled();
        assertThat(run.export("de/Game.po")).isEqualTo(before);
        press("?");
        assertThat(role(AriaRole.DIALOG, "Keys")).isVisible();
    }

    @Test
    void aDigitPicksTheOtherSideOfAConflict() {
        TestRun run = open(
                project.upload()
                        .template(catalog("de", "a|Gate|Tor"))
                        .drop("de.po", catalog("de", "a|Gate|Pforte"))
                        .run(),
                "/review");
        expectText("Two finished translations disagree");
        press("2");
        assertThat(role(AriaRole.RADIO, "Candidate 2")).isChecked();
        step("a", "The queue is clear");
        assertThat(run.shipped("de.po")).contains("Tor").doesNotContain("Pforte");
    }

    @Test
    void theLaterOfTwoReviewersIsTold() {
        TestRun run = open(Mill.run(project), "/review");
        String colleague = Logins.account("reviewer");
        Logins.grant(project.slug(), colleague, Role.REVIEWER);
        Page other = signIn(colleague, Logins.PASSWORD);
        other.navigate(page.url());
        other.keyboard().press("a");
        assertThat(other.getByRole(AriaRole.MAIN)).containsText("1 of 4 open");

        step("x", colleague + " decided this string first");
        assertThat(button("Undo U")).isDisabled();
        assertThat(run.shipped("de/Game.po")).contains("Brot");
    }

    @Test
    void oneLanguageIsCorrectedAndTheOtherSentBack() {
        TestRun run = open(Mill.run(project), "/review?item=" + Mill.MARKUP);
        press("l", "l", "Space", "l", "e");
        Locator german = page.getByLabel("Translation for de/Game.po");
        assertThat(german).isFocused();
        german.fill("<img src=x onerror=alert(1)> <b>Start</b> mahlt extra");
        assertThat(role(AriaRole.ROW, "German").getByRole(AriaRole.STATUS)).containsText("{0}");
        page.keyboard().type(" {0} extra");
        expectText("Passes the checks");
        step("Control+Enter", "1 of 4 open");
        assertThat(run.shipped("de/Game.po")).contains("mahlt extra {0} extra\"");
        assertThat(run.json("").getList("files.counts.retranslate")).containsExactly(0, 1);
    }

    @Test
    void markupInASourceIsOnlyEverText() {
        TestRun run = open(Mill.run(project), "/review?item=" + Mill.MARKUP);
        expectText(Mill.MARKUP_SOURCE);
        step("a", "1 of 4 open");
        for (String path : List.of(
                "/entries",
                "/review?alone=true&item=" + Mill.MARKUP,
                "/../../projects/" + project.slug() + "/history")) {
            open(run, path);
            expectText(Mill.MARKUP_SOURCE);
            assertThat(page.locator("main img, main b")).hasCount(0);
        }
    }

    @Test
    void theAddressHoldsTheFilter() {
        open(Mill.run(project), "/review");
        page.getByLabel("Class of edit").selectOption("Cosmetic");
        expectText("1 of 3 open");
        press("Escape", "/");
        page.keyboard().type("rats");
        expectText("1 of 1 open");
        assertThat(page).hasURL(Pattern.compile("edit=cosmetic&q=rats&item=3"));
        page.reload();
        step("a", "No open string fits this filter");
    }

    @Test
    void aGroupIsDecidedLessOneAndUndoneAtOnce() {
        TestRun run = open(Mill.run(project), "/groups");
        assertThat(role(AriaRole.HEADING, "3 entries: only the final full stop changed"))
                .isVisible();
        role(AriaRole.CHECKBOX, "Rats have got").uncheck();
        button("Accept 2").click();
        expectText("Accepted 2 entries");
        assertThat(run.shipped("fr/Game.po")).contains("Pain", "Eau").doesNotContain("Rongeurs");
        page.waitForLoadState();
        step("u", "Undone 2 entries");
        assertThat(run.json("").getInt("pending")).isEqualTo(5);
    }

    @Test
    void undoInTheQueueTakesBackABulkDecisionBeforeAnOlderOne() {
        TestRun run = open(Mill.run(project), "/review?item=" + Mill.SACKS);
        step("a", "4 of 4 open");
        open(run, "/groups");
        button("Accept 3").click();
        expectText("Accepted 3 entries");
        page.reload();
        open(run, "/review");
        step("u", "Undone 3 entries");
        assertThat(run.shipped("de/Game.po")).contains("Säcke").doesNotContain("Brot");
        step("u", "4 of 5 open");
    }

    @Test
    void anOrphanIsFoundForAnEntryThatHadNoCandidate() {
        TestRun run = open(Mill.run(project), "");
        link("1 untranslated in de/Game.po").click();
        link("Lamp").click();
        page.waitForURL("**/review?*");
        press("o");
        page.keyboard().type("fackel");
        expectText("1 orphan,");
        press("Enter", "Enter");
        assertThat(role(AriaRole.RADIO, "Candidate 1")).isChecked();
        step("a", "This string is decided");
        assertThat(run.shipped("de/Game.po")).contains("Fackel");
        assertThat(run.shipped("fr/Game.po")).doesNotContain("Flambeau");
    }

    @Test
    void mendingOneLanguageOfASettledEntryLeavesTheOthersAlone() {
        TestRun run = open(Mill.run(project), "/review?alone=true&item=" + Mill.WELCOME);
        button("Edit fr/Game.po").click();
        page.getByLabel("Translation for fr/Game.po").fill("Bienvenue au moulin");
        step("Control+Enter", "Accepted by");
        expectText(", for French");
        assertThat(run.json("/entries/" + Mill.WELCOME).getList("outputs.collect { it.value.outcome }"))
                .containsExactly("rekeyed", "reviewed");
    }

    @Test
    void eachPluralFormIsEditedUnderTheNumberThatTheChecksUse() {
        String polish = """
                msgid ""
                msgstr "Language: pl\\nPlural-Forms: nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;\\n"

                msgctxt "a"
                msgid "Keys found in the cellar"
                msgstr "Klucz"
                """;
        String template = """
                msgctxt "a"
                msgid "Key found in the cellar"
                msgid_plural "Keys found in the cellar"
                msgstr[0] ""
                msgstr[1] ""
                """;
        TestRun run =
                open(project.upload().template(template).drop("pl.po", polish).run(), "/review");
        expectedStatus = 422;
        press("e");
        page.getByLabel("plural form 1").fill("");
        expectText("Plural form 1 is empty");
        press("Control+Enter");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("This string has an empty text");

        page.getByLabel("plural form 1").fill("Klucze");
        page.getByLabel("plural form 2").fill("Kluczy");
        step("Control+Enter", "The queue is clear");

        assertThat(run.shipped("pl.po")).contains("msgstr[0] \"Klucz\"\nmsgstr[1] \"Klucze\"\nmsgstr[2] \"Kluczy\"\n");
    }

    @Test
    void anEmptyEditorPassesNoChecks() {
        open(Mill.run(project), "/review?alone=true&item=" + Mill.LAMP);

        step("e", "Type the translation");
    }

    @Test
    void sourcesAreReadInEnglishUntilAnotherLanguageIsChosen() {
        TestRun run = open(
                project.upload()
                        .template(catalog("", "n|Das Tor ist nachts geschlossen"))
                        .drop("en/Game.po", catalog("en", "a|Das Tor ist nachts geschlossen.|Shut at night"))
                        .drop("fr CA/Game.po", catalog("fr", "a|Das Tor ist nachts geschlossen.|Close la nuit"))
                        .run(),
                "/review");
        assertThat(role(AriaRole.ROW, "In English")).containsText("Shut at night");

        page.getByLabel("Read in").selectOption("French (fr CA/Game.po)");
        assertThat(role(AriaRole.ROW, "In French")).containsText("Close la nuit");
        open(run, "/entries");
        expectText("Close la nuit");

        open(run, "/review");
        page.getByLabel("Read in").selectOption("Source only");
        assertThat(page.locator(".gloss")).hasCount(0);
    }

    @Test
    void theNextPageOfEntriesKeepsTheFilter() {
        String many = catalog(
                "de",
                IntStream.range(0, 104)
                        .mapToObj(i -> "k" + i + "|" + (i % 2 == 0 ? "Sword " : "Shield ") + i + "|Ding")
                        .toArray(String[]::new));
        open(project.upload().template(many).drop("de.po", many).run(), "/entries?q=sword");
        expectText("50 of 52");

        link("Next page").click();
        assertThat(page.locator("tbody a")).hasText(new String[] {"Sword 100", "Sword 102"});
        assertThat(link("Next page")).hasCount(0);
        link("First page").click();
        expectText("50 of 52");
    }
}
