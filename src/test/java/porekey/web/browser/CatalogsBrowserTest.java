package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

@QuarkusTest
class CatalogsBrowserTest extends InBrowser {
    private static final Path GAME = Path.of("examples/harbour-lights");

    @Test
    void aLeadUploadsTwoCatalogsAndAddsALanguage() {
        page.navigate("/projects/" + project.slug() + "/upload");
        page.getByLabel("Choose the template").setInputFiles(new Path[] {GAME.resolve("templates/Menu.pot"), GAME.resolve("templates/Story.pot")});
        page.getByLabel("Choose a folder").setInputFiles(GAME.resolve("vendor"));
        assertThat(role(AriaRole.LIST, "Chosen translations")).containsText("Story");
        shot("upload");
        button("Start the run").click();
        assertThat(link("2 pending in Story")).isVisible();

        page.navigate("/projects/" + project.slug() + "/files");
        shot("files");
        link("Languages").click();
        page.getByLabel("Language code").fill("pl");
        shot("languages");
        button("Add the language").click();
        assertThat(role(AriaRole.ROW, "Polish")).containsText("8");
        shot("overview");

        link("2 pending in Story").click();
        assertThat(role(AriaRole.COMBOBOX, "Catalog")).hasValue("Story");
        expectText("A barrel of oil");
        shot("entries");
        page.navigate(page.url().replace("entries", "review"));
        shot("review");
    }

    private void shot(String n) { page.screenshot(new com.microsoft.playwright.Page.ScreenshotOptions().setFullPage(true).setPath(Path.of("/tmp/cat-" + n + ".png"))); }
}
