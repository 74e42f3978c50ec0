package porekey.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import porekey.access.Logins;
import porekey.api.TestRun;
import porekey.queue.Mill;

/** Every page passes axe-core with no serious finding. */
@QuarkusTest
class AccessibilityTest extends InBrowser {
    private static final Set<String> SERIOUS = Set.of("serious", "critical");

    private final List<String> findings = new ArrayList<>();

    @Test
    void noPageHasASeriousFinding() {
        TestRun first = Mill.run(project);
        first.decideFirst("accept");
        String run = "/runs/"
                + project.upload()
                        .with("useStored", "true")
                        .drop("de/Game.po", Mill.GERMAN.replace("Willkommen", "Hallo"))
                        .run()
                        .id();
        String home = "/projects/" + project.slug();
        int string = first.json("/entries/" + Mill.BREAD).getInt("item.string");
        Logins.administrator()
                .contentType(ContentType.JSON)
                .body("{}")
                .post(project.path("/packs"))
                .then()
                .statusCode(201);
        expectedStatus = 404;

        for (String path : List.of(
                "/",
                "/sign-in",
                "/account",
                "/accounts",
                "/audit",
                "/runs/0",
                home + "/files",
                home + "/languages",
                home + "/rules",
                home + "/history",
                home + "/access",
                home + "/settings",
                home + "/packs",
                home + "/packs/1",
                home + "/notes",
                home + "/webhooks",
                home + "/strings/" + string,
                run,
                run + "/groups",
                run + "/entries",
                run + "/orphans",
                run + "/changes",
                run + "/download",
                run + "/review?alone=true&item=" + Mill.BREAD)) {
            page.navigate(path);
            examine();
        }
        page.navigate(home + "/upload");
        page.getByLabel("Choose files").setInputFiles(UploadBrowserTest.file("Game.po", Mill.GERMAN));
        expectText("Joins the stored one");
        examine();
        // These two have nearly every colour that there is.
        for (ColorScheme scheme : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            page.navigate(home);
            examine();
            page.navigate(run + "/review");
            step("e", "Passes the checks");
            examine();
        }

        assertThat(findings).isEmpty();
    }

    private void examine() {
        AxeResults results = new AxeBuilder(page).setLegacyMode(true).analyze();
        assertThat(results.getPasses())
                .as("the rules that axe ran on %s", page.url())
                .isNotEmpty();
        results.getViolations().stream()
                .filter(rule -> SERIOUS.contains(rule.getImpact()))
                .forEach(rule -> findings.add(page.url() + ": " + rule.getHelp() + " "
                        + rule.getNodes().stream()
                                .limit(3)
                                .map(node -> node.getHtml())
                                .toList()));
    }
}
