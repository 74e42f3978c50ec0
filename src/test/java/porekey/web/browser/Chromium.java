package porekey.web.browser;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The Chromium on the PATH, started once for all tests. It ends with the JVM. */
final class Chromium {
    private static final String MISSING = "no chromium, chromium-browser or google-chrome is on the PATH.";
    private static Browser browser;

    private Chromium() {}

    static Browser browser() {
        if (browser == null) {
            Path program = find().orElseGet(Chromium::missing);
            browser = Playwright.create(
                            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
                    .chromium()
                    .launch(new BrowserType.LaunchOptions().setExecutablePath(program));
        }
        return browser;
    }

    private static Optional<Path> find() {
        return Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .map(File::toPath)
                .findFirst();
    }

    private static Path missing() {
        if ("1".equals(System.getenv("POREKEY_REQUIRE_BROWSER"))) {
            return fail("POREKEY_REQUIRE_BROWSER is set, but " + MISSING);
        }
        System.out.println("A browser test is skipped: " + MISSING);
        return abort(MISSING);
    }
}
