package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import porekey.access.Logins;
import porekey.api.TestRun;
import porekey.queue.Mill;

@QuarkusTest
class NotesBrowserTest extends InBrowser {
    @Test
    void aQuestionIsLeftFoundByTheFilterAndResolved() {
        TestRun run = Mill.run(project);
        page.navigate("/runs/" + run.id() + "/review?item=" + Mill.WATER);
        page.locator("[name=for]").first().uncheck();
        press("n");
        page.keyboard().type("<b>Which</b> wheel? Ask art");
        page.getByLabel("It is a question").check();
        press("Enter");

        assertThat(role(AriaRole.REGION, "Notes").getByRole(AriaRole.LISTITEM))
                .containsText("<b>Which</b> wheel? Ask art");
        assertThat(page.locator("[name=for]").first()).not().isChecked();

        page.navigate("/runs/" + run.id() + "/review");
        page.getByLabel("With a note").selectOption("question");
        assertThat(page.locator("#position")).containsText("1 of 1");
        expectText("Ask art");
        page.navigate("/runs/" + run.id() + "/groups?note=any");
        assertThat(page.locator(".preview tbody tr")).hasCount(1);

        page.navigate("/projects/" + project.slug());
        link("Notes").click();
        link("Water turns").click();
        button("Resolve").click();
        assertThat(button("Open again")).isVisible();
        page.navigate("/runs/" + run.id() + "/entries?note=any");
        assertThat(page.getByRole(AriaRole.MAIN)).not().containsText("Water turns");
    }

    @Test
    void aReviewerForOneLanguageReadsInAnotherAndDecidesTheirOwn() {
        TestRun run = project.upload()
                .template(Mill.TEMPLATE)
                .drop("fr/Game.po", Mill.FRENCH)
                .drop("en/Game.po", Mill.drop("en", "Hello", "Loaves", "Stream", "Vermin", "Haul 3", "Go {0}", "Torch"))
                .run();
        run.decide(Map.of("item", Mill.SACKS, "action", "reject", "files", List.of("fr/Game.po")));
        String name = Logins.account("freelancer");
        Logins.grantLanguages(project.slug(), name, "fr");
        page = signIn(name, Logins.PASSWORD);
        page.navigate("/runs/" + run.id());
        assertThat(page.locator("#open-count")).hasText("4");

        page.navigate("/runs/" + run.id() + "/review");
        assertThat(page.locator("[name=for]")).hasCount(1);
        assertThat(page.locator(".gloss")).containsText("Loaves");
        press("a");
        expectText("Accepted");
        link("In bulk").click();
        button("Accept").click();
        assertThat(page.locator("#open-count")).hasText("1");

        Assertions.assertThat(run.shipped("fr/Game.po")).contains("Pain", "Eau", "Rongeurs");
        Assertions.assertThat(run.shipped("en/Game.po")).doesNotContain("Loaves", "Stream", "Vermin");
        page.locator("#undo button").click();
        assertThat(page.locator("#open-count")).hasText("3");
    }
}
