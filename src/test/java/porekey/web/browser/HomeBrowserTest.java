package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static porekey.access.Logins.administrator;
import static porekey.api.TestProject.catalog;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import porekey.api.TestRun;
import porekey.queue.Mill;
import porekey.server.TestDatabase;

@QuarkusTest
class HomeBrowserTest extends InBrowser {
    private static final String BUILD = catalog("", "n|Bread is baked every morning", "m|Lamp");

    @Test
    void theHomeLeadsFromAQueueToAShippedBuild() {
        project.upload()
                .template(BUILD)
                .drop("de.po", catalog("de", "a|Bread is baked every morning.|Brot"))
                .run();
        home();
        expectText("Not ready to ship");
        link("Review 1 string").click();
        page.waitForURL("**/review");
        step("a", "The queue is clear");

        home();
        expectText("1 translation needs a translator");
        assertThat(page.locator(".chart svg").first()).hasAccessibleName("1 pending, 1 untranslated");
        assertThat(page.locator(".chart svg").last()).hasAccessibleName("1 finished, 1 untranslated");
        administrator()
                .contentType(JSON)
                .body("{}")
                .post(project.path("/packs"))
                .then()
                .statusCode(201);
        home();
        expectText("1 translation is out at vendors");
        assertThat(role(AriaRole.REGION, "Out at vendors")).containsText("Pack 1");
        TestRun late = project.upload()
                .with("useStored", "true")
                .drop("de.po", catalog("de", "m|Lamp|Lampe"))
                .run();
        home();

        assertThat(page.locator("#verdict")).hasText("Ready to ship");
        assertThat(role(AriaRole.ROW, "Run " + late.id())).containsText("Translations for German");
        assertThat(role(AriaRole.ROW, "Run " + late.id())).not().containsText("build");
    }

    @Test
    void aStoryTellsWhoWroteWhatAndBringsAnEarlierTextBack() {
        project.upload()
                .template(catalog("", "old|Lamp"))
                .drop("de.po", catalog("de", "old|Lamp|Lampe"))
                .run();
        TestRun run = project.upload()
                .with("useStored", "true")
                .template(catalog("", "new|Lamp"))
                .run();
        run.decide(correction("Leuchte"));
        expectedStatus = 409;

        page.navigate("/projects/" + project.slug() + "/history");
        expectText("German, corrected:Leuchte");
        link("Lamp").click();
        assertThat(role(AriaRole.ROW, "New key")).containsText("new");
        assertThat(role(AriaRole.ROW, "Delivered")).containsText("de.po, from admin token");
        run.decide(correction("Laterne"));
        button("Bring back").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("has changed meanwhile");
        page.reload();
        role(AriaRole.ROW, "Delivered").getByRole(AriaRole.BUTTON).click();

        assertThat(role(AriaRole.ROW, "Now")).containsText("Lampe");
        assertThat(run.shipped("de.po")).contains("Lampe").doesNotContain("Laterne");
    }

    @Test
    void aDownloadAfterTheLoginEndedAsksToSignInAndComesBack() {
        TestRun run = open(Mill.run(project), "/download");
        page.context().clearCookies();

        link("Key map").click();
        signInHere("", TestDatabase.ADMIN_TOKEN);

        assertThat(page).hasURL("/runs/" + run.id() + "/download");
        Download download = page.waitForDownload(() -> link("Key map").click());
        assertThat(download.suggestedFilename()).endsWith("key-map.csv");
    }

    private static Map<String, Object> correction(String text) {
        return Map.of("item", 0, "action", "accept", "again", true, "translations", Map.of("de.po", List.of(text)));
    }

    private void home() {
        page.navigate("/projects/" + project.slug());
    }
}
