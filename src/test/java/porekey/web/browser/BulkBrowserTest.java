package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static porekey.api.TestProject.catalog;

import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import porekey.access.Logins;
import porekey.api.TestRun;
import porekey.queue.Mill;

@QuarkusTest
class BulkBrowserTest extends InBrowser {
    @Test
    void anUntickedEntryStaysUntickedOnEveryWayBack() {
        TestRun run = open(Mill.run(project), "/groups?limit=2");

        role(AriaRole.CHECKBOX, "Bread is baked").uncheck();
        page.locator(".preview a").nth(1).click();
        expectText("2 of 3 open");
        page.goBack();
        assertThat(button("Accept 2")).isEnabled();
        link("Show 3").click();
        role(AriaRole.CHECKBOX, "Rats have got").uncheck();
        open(run, "/groups?limit=1");
        expectText("2 more entries like these, 1 of them ticked");
        button("Accept 1").click();

        expectText("Accepted 1 entry");
        assertThat(run.shipped("de/Game.po")).contains("Wasser").doesNotContain("Brot", "Ratten");
    }

    @Test
    void oneEntryOfABatchIsUndoneAloneAndTheRestSaysItsCount() {
        TestRun run = open(Mill.run(project), "/groups");
        button("Accept 3").click();
        expectText("Accepted 3 entries");

        open(run, "/review?alone=true&item=" + Mill.WATER);
        assertThat(button("Undo all 3 entries")).isVisible();
        button("Undo this entry alone").click();
        expectText("Undone this entry alone");
        assertThat(run.shipped("de/Game.po")).contains("Brot", "Ratten").doesNotContain("Wasser");
        assertThat(Logins.administrator().get(project.path("/decisions/export")).asString())
                .contains("Bread", "Rats")
                .doesNotContain("Water");
        assertThat(Mill.run(project).shipped("fr/Game.po")).contains("Pain").doesNotContain("Eau");

        open(run, "/review?alone=true&item=" + Mill.RATS);
        button("Undo all 2 entries").click();
        expectText("Undone 2 entries");
        assertThat(run.json("").getInt("pending")).isEqualTo(5);
    }

    @Test
    void undoWalksBackInBulkAndSaysWhenItChangedNothing() {
        TestRun run = open(Mill.run(project), "/groups");
        button("Accept 3").click();
        expectText("Accepted 3 entries");
        button("Reject 1").click();
        expectText("Rejected 1 entry");
        button("Retranslate 1").click();
        expectText("Sent to retranslate 1 entry");
        int last = Logins.administrator().get(project.path("/decisions")).path("items[0].id");
        Logins.administrator().delete("/api/v1/decisions/" + last);

        undo("Nothing changed admin token had undone this already");
        undo("Undone 1 entry");
        assertThat(button("Undo 3 entries")).isEnabled();
        undo("Undone 3 entries");

        assertThat(run.json("").getInt("pending")).isEqualTo(5);
    }

    @Test
    void aRowGivesTheReferenceLanguageTheOldPlaceAndBothSendersOfAConflict() {
        String template =
                catalog("de", "a|Gate|Tor", "b|Open") + "\n#: shop/Sign\nmsgctxt \"c\"\nmsgid \"Open\"\nmsgstr \"\"\n";
        TestRun run = project.upload()
                .template(template)
                .drop("de.po", catalog("de", "a|Gate|Pforte", "b|Open|Öffnen"))
                .drop("en.po", catalog("en", "a|Gate|Portal", "b|Open|Unlock"))
                .run();

        open(run, "/groups?file=de.po&reason=new-use");
        assertThat(role(AriaRole.ROW, "Öffnen"))
                .containsText(
                        "shop/Sign translated for ui/Open",
                        new LocatorAssertions.ContainsTextOptions().setUseInnerText(true));
        assertThat(page.locator(".gloss")).containsText("Unlock");
        open(run, "/groups?reason=conflict");
        assertThat(role(AriaRole.ROW, "Pforte"))
                .containsText(Pattern.compile(
                        "Pforte\\s*de.po, from admin token.*Tor\\s*The template's own text", Pattern.DOTALL));
    }

    private void undo(String thenShown) {
        assertThat(page.locator("#undo button")).isEnabled();
        step("u", thenShown);
    }
}
