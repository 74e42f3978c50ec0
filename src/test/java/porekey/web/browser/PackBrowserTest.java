package porekey.web.browser;

import static porekey.api.TestProject.catalog;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import porekey.pack.PackFormat;
import porekey.pack.Translators;

@QuarkusTest
class PackBrowserTest extends InBrowser {
    @Test
    void aPackGoesOutAndComesBack() throws IOException {
        project.upload()
                .template(catalog(
                        "", "a|Sail", "b|Catch 3 herring by the pier", "c|{0} oars", "d|<img src=x onerror=alert(1)>"))
                .drop("de/Game.po", catalog("de", "a|Sail|Segel"))
                .drop("fr/Game.po", catalog("fr", "a|Sail|Voile"))
                .run();
        page.navigate("/projects/" + project.slug());
        link("Get the vendor packs").click();
        page.getByLabel("fr/Game.po").uncheck();
        button("Make the pack").click();
        page.waitForURL("**/packs/1");
        byte[] sent = Files.readAllBytes(
                page.waitForDownload(() -> link("-pack-1-de.xlf").click()).path());

        project.upload()
                .template(catalog(
                        "", "A|Sail", "B|Catch 4 herring by the pier", "C|{0} oars", "D|<img src=x onerror=alert(1)>"))
                .file(
                        "drop",
                        "done.xlf",
                        Translators.fill(PackFormat.XLIFF, sent, List.of("Fange 3 Heringe am Steg", "Ruder", "")))
                .with("useStored", "true")
                .run();
        page.navigate("/projects/" + project.slug());
        expectText("Out at vendors");
        link("All packs").click();
        expectText("Partly back");
        link("Pack 1").click();
        expectText("lacks {0}");
        expectText("Source is now Catch 4 herring");
        button("Stop waiting").click();
        expectText("Closed by");
    }
}
