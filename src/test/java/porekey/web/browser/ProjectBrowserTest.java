package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static porekey.access.Logins.administrator;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import porekey.api.Tavern;
import porekey.api.TestRun;
import porekey.queue.Mill;
import porekey.run.BlockedQueue;
import porekey.server.TestDatabase;
import porekey.store.Memory;

@QuarkusTest
class ProjectBrowserTest extends InBrowser {
    @Inject
    Memory memory;

    @Test
    void theExampleRunsFromTheFirstPage() {
        page = signIn("", TestDatabase.ADMIN_TOKEN);
        button("Try the example").click();
        assertThat(role(AriaRole.ROW, "Japanese").first()).containsText("ja/Game.po");
        link("In bulk").click();
        assertThat(role(AriaRole.NAVIGATION, "Groups")).containsText("Only the final full stop changed");
    }

    @Test
    void aRefusedTemplateIsExplainedAndTheFolderStaysChosen(@TempDir Path delivery) throws IOException {
        Files.writeString(Files.createDirectory(delivery.resolve("de")).resolve("Game.po"), Mill.GERMAN);
        Files.writeString(Files.createDirectory(delivery.resolve("fr")).resolve("Game.po"), Mill.FRENCH);
        Files.writeString(delivery.resolve("invoice.txt"), "Thank you");
        expectedStatus = 422;

        page.navigate("/");
        button("New project").click();
        page.getByLabel("Name").fill("Mühle " + project.slug());
        button("Create").click();
        page.waitForURL("**/muhle-" + project.slug() + "/upload");
        page.getByLabel("Choose the template").setInputFiles(file("Notes.po", "<html>Not a catalog</html>"));
        page.getByLabel("Choose a folder").setInputFiles(delivery);
        expectText("1 file was left out");
        button("Start the run").click();
        assertThat(role(AriaRole.LIST, "Chosen template")).containsText("Notes.po");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("Nothing was started");

        page.getByLabel("Choose the template").setInputFiles(file("Game.pot", Mill.TEMPLATE));
        button("Start the run").click();
        assertThat(link("5 pending in de/Game.po")).isVisible();
        assertThat(link("5 pending in fr/Game.po")).isVisible();
    }

    @Test
    void aLateFileIsDraggedInAndJoinsTheStoredOnes() {
        Tavern.run(project);
        page.navigate("/projects/" + project.slug() + "/upload");
        Object dragged = page.evaluateHandle(
                "text => { const d = new DataTransfer(); d.items.add(new File([text], 'Game.po')); return d; }",
                Tavern.FRENCH);
        role(AriaRole.REGION, "Translations").dispatchEvent("drop", Map.of("dataTransfer", dragged));
        role(AriaRole.LIST, "Chosen translations").getByLabel("Path").fill("fr/Game.po");
        page.getByLabel("Choose files").setInputFiles(file("it.po", "<html>Not a catalog</html>"));
        assertThat(button("Remove it.po")).isVisible();
        page.getByLabel("Choose files").setInputFiles(file("Game.po", Tavern.GERMAN));
        assertThat(button("Remove de/Game.po")).isVisible();
        button("Start the run").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("1 file was refused");
        assertThat(project.storedFiles())
                .containsExactlyInAnyOrder("template Game.pot", "drop de/Game.po", "drop fr/Game.po");

        link("What changed").click();
        assertThat(role(AriaRole.ROW, "Bienvenue")).containsText("Gained");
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
        page.getByLabel("Choose the template").setInputFiles(file("Game.pot", Mill.TEMPLATE));
        assertThat(page.getByRole(AriaRole.ALERT)).hasCount(0);
    }

    private static FilePayload file(String name, String text) {
        return new FilePayload(name, "text/plain", text.getBytes(StandardCharsets.UTF_8));
    }
}
