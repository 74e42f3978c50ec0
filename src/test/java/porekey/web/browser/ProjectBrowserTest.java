package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static porekey.access.Logins.administrator;

import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import porekey.api.Tavern;
import porekey.api.TestRun;
import porekey.queue.Mill;
import porekey.run.BlockedQueue;
import porekey.server.TestDatabase;
import porekey.store.ServiceMemory;

@QuarkusTest
class ProjectBrowserTest extends InBrowser {
    @Inject
    ServiceMemory memory;

    @Test
    void theExampleRunsFromTheFirstPage() {
        page = signIn("", TestDatabase.ADMIN_TOKEN);
        button("Try the example").click();
        assertThat(role(AriaRole.ROW, "French").first()).containsText("8");
        link("rekeyed in Menu").click();
        assertThat(role(AriaRole.ROW, "Your voyage has been saved.")).containsText("Rekeyed in German, Japanese");
    }

    @Test
    void rulesArePreviewedThenSavedAsANewVersion() {
        Mill.run(project);
        expectedStatus = 422;
        page.navigate("/projects/" + project.slug() + "/rules");
        page.getByLabel("Suggest").fill("10000");
        page.getByLabel("Read as").selectOption("the expression");
        page.getByLabel("From").fill("(ui");
        button("Save as a new version").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("rewrite 1");

        page.getByLabel("From").fill("^(old)/");
        button("Preview").click();
        expectText("Open items: 5 now, 0 then");
        button("Save as a new version").click();
        assertThat(role(AriaRole.ROW, "Version 2")).containsText("Suggest 10000, 1 rewrite");
        assertThat(administrator().get(project.path("/rules")).jsonPath().getBoolean("rewrites[0].regex"))
                .isTrue();
    }

    @Test
    void historyUndoesAndDeletingAsksFirst() {
        TestRun run = Mill.run(project);
        run.decideFirst("accept");
        page.navigate("/projects/" + project.slug() + "/history");
        button("Undo").click();
        expectText("Undone by");
        assertThat(run.json("").getInt("pending")).isEqualTo(5);

        page.navigate("/runs/" + run.id());
        button("Delete…").click();
        assertThat(project.runs()).hasSize(1);
        button("Delete the run").click();
        expectText("No runs yet");

        page.navigate("/projects/" + project.slug() + "/settings");
        button("Delete the project").click();
        page.getByLabel("to confirm").fill(project.slug());
        button("Delete for good").click();
        page.waitForURL("/");
        administrator().get(project.path("")).then().statusCode(404);
    }

    @Test
    void aWaitingRunIsCancelled() {
        try (var blocked = new BlockedQueue(memory)) {
            TestRun run = project.upload()
                    .template(Tavern.TEMPLATE)
                    .drop("de.po", Tavern.GERMAN)
                    .start();
            page.navigate("/runs/" + run.id());
            expectText("is waiting its turn");
            button("Cancel the run").click();

            expectText("was cancelled");
            run.awaitStatus("cancelled");
        }
    }

    @Test
    void aRemovedTemplateIsAskedForAgain() {
        Mill.run(project);
        expectedStatus = 422;
        page.navigate("/projects/" + project.slug() + "/files");
        button("Remove Game.pot").click();
        assertThat(button("Remove Game.pot")).hasCount(0);
        assertThat(project.storedFiles()).containsExactly("drop de/Game.po", "drop fr/Game.po");

        link("Add files and run").click();
        page.waitForURL("**/upload");
        button("Start the run").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("A run needs a template, and the project has none");
        page.getByLabel("Choose the template").setInputFiles(UploadBrowserTest.file("Game.pot", Mill.TEMPLATE));
        assertThat(page.getByRole(AriaRole.ALERT)).hasCount(0);
    }
}
