package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static porekey.api.TestProject.catalog;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import porekey.api.Tavern;
import porekey.queue.Mill;

@QuarkusTest
class UploadBrowserTest extends InBrowser {
    @Test
    void aTemplateThatWasMendedOnTheDiskIsAskedForAgainAndTheFolderStaysChosen(
            @TempDir Path delivery, @TempDir Path build) throws IOException {
        Files.writeString(Files.createDirectory(delivery.resolve("de")).resolve("Game.po"), Mill.GERMAN);
        Files.writeString(Files.createDirectory(delivery.resolve("fr")).resolve("Game.po"), Mill.FRENCH);
        Files.writeString(delivery.resolve("invoice.txt"), "Thank you");
        Path template = Files.writeString(build.resolve("Game.pot"), "<html>Not a catalog</html>");
        Files.setLastModifiedTime(template, FileTime.fromMillis(1_000_000_000_000L));
        expectedStatus = 422;
        page.navigate("/");
        button("New project").click();
        page.getByLabel("Name").fill("Mühle " + project.slug());
        button("Create").click();
        page.waitForURL("**/muhle-" + project.slug() + "/upload");

        page.getByLabel("Choose the template").setInputFiles(template);
        page.getByLabel("Choose a folder").setInputFiles(delivery);
        expectText("invoice.txt");
        assertThat(page.getByLabel("Path of fr/Game.po")).hasValue("fr/Game.po");
        assertThat(role(AriaRole.LIST, "Chosen template").locator(".notice")).containsText("Game.pot");
        button("Start the run").click();
        assertThat(page.locator(".errors")).containsText("Nothing was started");
        Files.writeString(template, Mill.TEMPLATE);
        button("Start the run").click();
        assertThat(page.locator(".errors")).containsText("Game.pot changed on the disk");
        page.getByLabel("Choose the template").setInputFiles(template);
        expectText("A new output");
        button("Start the run").click();

        assertThat(link("5 pending in de/Game.po")).isVisible();
        assertThat(link("5 pending in fr/Game.po")).isVisible();
    }

    @Test
    void eachFileOfAZipShowsWhereItGoesAndCanBeSentElsewhere() throws IOException {
        Tavern.run(project);
        page.navigate("/projects/" + project.slug() + "/upload");

        page.getByLabel("Choose files")
                .setInputFiles(zip(Map.of(
                        "from the vendor/de/Game.po",
                        Tavern.GERMAN,
                        "French.po",
                        Tavern.FRENCH,
                        "it.po",
                        "<html>Not a catalog</html>",
                        "invoice.txt",
                        "Thank you")));
        assertThat(page.getByLabel("Path of late.zip/from the vendor/de/Game.po"))
                .hasValue("de/Game.po");
        expectText("late.zip/invoice.txt skipped");
        assertThat(project.runs()).hasSize(1);
        Locator french = page.getByLabel("Path of late.zip/French.po");
        french.fill("fr/Game");
        french.press("Enter");
        expectText("its path must end in .po");
        french.fill("fr/Game.po");
        button("Start the run").click();

        assertThat(page.getByRole(AriaRole.ALERT)).containsText("1 file was refused");
        assertThat(project.storedFiles()).containsOnly("template Game.pot", "drop de/Game.po", "drop fr/Game.po");
        link("What changed").click();
        assertThat(role(AriaRole.ROW, "Bienvenue")).containsText("Gained");
    }

    @Test
    void twoLooseFilesOfOneNameAreToldApartByTheirLanguagesOrPaths() {
        Tavern.run(project);
        page.navigate("/projects/" + project.slug() + "/upload");
        Object dragged = page.evaluateHandle(
                "text => { const d = new DataTransfer(); d.items.add(new File([text], 'Game.po')); return d; }",
                Tavern.GERMAN);

        role(AriaRole.REGION, "Translations").dispatchEvent("drop", Map.of("dataTransfer", dragged));
        expectText("Joins the stored one");
        page.getByLabel("Choose files").setInputFiles(file("Game.po", Tavern.FRENCH));
        assertThat(page.getByLabel("Path of Game.po").last()).hasValue("fr/Game.po");
        page.getByLabel("Choose files").setInputFiles(file("Game.po", Tavern.FRENCH.replace("Bienvenue", "Salut")));
        expectText("use the option “Merge files of this upload");
        page.getByLabel("Path of Game.po").last().fill("fr-CA/Game.po");
        press("Enter");

        expectText("A new output");
        assertThat(page.getByLabel("Path of Game.po").first()).hasValue("de/Game.po");
    }

    @Test
    void severalTemplatesAreCatalogsWhichTheReviewAndTheStoryName() {
        page.navigate("/projects/" + project.slug() + "/upload");

        page.getByLabel("Choose the template").setInputFiles(new FilePayload[] {
            file("menu.pot", catalog("", "n|Bread is baked every morning")), file("items.pot", catalog("", "m|Lamp"))
        });
        page.getByLabel("Choose files")
                .setInputFiles(file("menu-de.po", catalog("de", "a|Bread is baked every morning.|Brot")));
        assertThat(page.getByLabel("Path of menu-de.po")).hasValue(Pattern.compile("(?=.*de)(?=.*menu).*/.*\\.po"));
        expectText("The catalog items");
        button("Start the run").click();
        link("Review 1 string").click();
        assertThat(role(AriaRole.ROW, "Catalog")).containsText("menu");
        link("Story").click();

        assertThat(role(AriaRole.ROW, "Appeared")).containsText("menu");
    }

    static FilePayload file(String name, String text) {
        return new FilePayload(name, "text/plain", text.getBytes(StandardCharsets.UTF_8));
    }

    private static FilePayload zip(Map<String, String> members) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return new FilePayload("late.zip", "application/zip", bytes.toByteArray());
    }
}
