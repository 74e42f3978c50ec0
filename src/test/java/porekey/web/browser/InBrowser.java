package porekey.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import io.restassured.RestAssured;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import porekey.access.Logins;
import porekey.api.TestProject;
import porekey.api.TestRun;
import porekey.server.TestDatabase;

/** A test in a real browser. It fails on any error in the console, which is where a CSP violation shows too. */
abstract class InBrowser {
    private static final int PATIENCE_MILLIS = 20_000;

    private final List<BrowserContext> contexts = new ArrayList<>();
    private final List<String> complaints = new ArrayList<>();

    /** The status of a refusal that the test brings about on purpose. */
    int expectedStatus;

    Page page;
    TestProject project;

    @BeforeEach
    void openBrowser() {
        page = newProfile();
        Logins.signIn("", TestDatabase.ADMIN_TOKEN)
                .cookies()
                .forEach((name, value) -> page.context().addCookies(List.of(new Cookie(name, value).setUrl(base()))));
        project = TestProject.create();
    }

    @AfterEach
    void closeBrowser() {
        contexts.forEach(BrowserContext::close);
        assertThat(complaints).isEmpty();
    }

    /** Through the form, in a browser profile of its own. */
    Page signIn(String name, String secret) {
        Page tab = newProfile();
        tab.navigate("/sign-in");
        tab.getByRole(AriaRole.TEXTBOX).first().fill(name);
        tab.getByLabel("Password or token").fill(secret);
        tab.keyboard().press("Enter");
        tab.waitForURL("/");
        return tab;
    }

    private static String base() {
        return "http://localhost:" + RestAssured.port;
    }

    private Page newProfile() {
        BrowserContext context = Chromium.browser().newContext(new Browser.NewContextOptions().setBaseURL(base()));
        contexts.add(context);
        context.setDefaultTimeout(PATIENCE_MILLIS);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        Page tab = context.newPage();
        tab.onPageError(complaints::add);
        tab.onDialog(dialog -> {
            if (dialog.type().equals("alert")) {
                complaints.add("A text was run as a script: " + dialog.message());
            }
            dialog.accept();
        });
        tab.onConsoleMessage(message -> {
            if (message.type().equals("error")
                    && !message.text().matches(".*(status of|Error Code) " + expectedStatus + " .*")) {
                complaints.add(message.text());
            }
        });
        return tab;
    }

    Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    Locator link(String name) {
        return role(AriaRole.LINK, name);
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name));
    }

    void press(String... keys) {
        for (String key : keys) {
            page.keyboard().press(key);
        }
    }

    TestRun open(TestRun run, String path) {
        page.navigate("/runs/" + run.id() + path);
        return run;
    }

    void step(String key, String thenShown) {
        press(key);
        expectText(thenShown);
    }

    /** On the sign-in form that the page shows. */
    void signInHere(String name, String secret) {
        page.waitForURL("**/sign-in*");
        page.getByRole(AriaRole.TEXTBOX).first().fill(name);
        page.getByLabel("Password or token").fill(secret);
        press("Enter");
        page.waitForURL(url -> !url.contains("/sign-in"));
    }

    void expectText(String text) {
        PlaywrightAssertions.assertThat(page.getByRole(AriaRole.MAIN)).containsText(text);
    }
}
