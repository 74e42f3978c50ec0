package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CatalogsBrowserTest extends InBrowser {
    private static final Path GAME = Path.of("examples/harbour-lights");

    @Test
    void aLeadUploadsTwoCatalogsAndAddsALanguage() {
        page.navigate("/projects/" + project.slug() + "/upload");
        page.getByLabel("Choose the template").setInputFiles(GAME.resolve("templates/Menu.pot"));
        page.getByLabel("Choose the template").setInputFiles(GAME.resolve("templates/Story.pot"));
        page.getByLabel("Choose a folder").setInputFiles(GAME.resolve("vendor"));
        assertThat(role(AriaRole.LIST, "Chosen translations")).containsText("Story");
        button("Start the run").click();
        assertThat(link("2 pending in Story")).isVisible();

        page.navigate("/projects/" + project.slug() + "/files");
        link("Languages").click();
        page.getByLabel("Language of JP", new Page.GetByLabelOptions().setExact(true))
                .fill("ja");
        button("Set the language of JP").click();
        assertThat(role(AriaRole.ROW, "Japanese").first()).containsText("JP.po");
        page.navigate("/projects/" + project.slug() + "/languages");
        page.getByLabel("Language code").fill("pl");
        button("Add the language").click();
        assertThat(role(AriaRole.ROW, "Polish")).containsText("8");

        link("2 pending in Story").click();
        assertThat(role(AriaRole.COMBOBOX, "Catalog")).hasValue("Story");
        expectText("A barrel of oil");
        page.navigate(page.url().replace("entries", "review"));
    }
}
