package porekey.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.http.ContentType.JSON;
import static org.hamcrest.Matchers.equalTo;
import static porekey.access.Logins.administrator;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import porekey.access.Logins;
import porekey.access.Role;
import porekey.api.Tavern;
import porekey.queue.Mill;
import porekey.webhook.Receiver;

@QuarkusTest
class AccessBrowserTest extends InBrowser {
    /** A form that asks first, or is out of date, is answered with this. */
    @BeforeEach
    void expectConflicts() {
        expectedStatus = 409;
    }

    @Test
    void escapeOnANewTokenListsItAndForgetsItsSecret() {
        open("access");
        button("Create a token").click();
        page.getByLabel("What uses it").fill("nightly");
        press("Enter");
        assertThat(dialog()).containsText("porekey_");

        press("Escape");

        assertThat(role(AriaRole.ROW, "nightly")).isVisible();
        button("Create a token").click();
        assertThat(page.getByLabel("What uses it")).isEmpty();
        assertThat(page.locator(".secret")).hasCount(0);
    }

    @Test
    void neitherAddingAMemberNorAnOldFormChangesTheirRights() {
        Mill.run(project);
        String name = member(Role.REVIEWER);

        open("access");
        button("Add a member").click();
        page.getByLabel("Account name").fill(name);
        press("Enter");
        assertThat(alert()).containsText("already a member, as reviewer");
        press("Escape");

        Logins.grantLanguages(project.slug(), name, "it");
        button("Change " + name).click();
        button("Save").click();
        assertThat(alert()).containsText("made " + name + " a reviewer for it meanwhile");

        page.reload();
        button("Change " + name).click();
        dialog().getByLabel("fr", new Locator.GetByLabelOptions().setExact(true))
                .check();
        button("Save").click();
        assertThat(role(AriaRole.ROW, name)).containsText("fr, it");
    }

    @Test
    void demotingTheOnlyLeadSaysTheCostAndTheirTokenIsThenListedAsItIs() {
        String name = leadWithToken();
        open("access");
        button("Change " + name).click();
        dialog().getByLabel("Role").selectOption("viewer");

        button("Save").dblclick();

        assertThat(alert()).containsText(name + " is the only lead");
        assertThat(alert()).containsText("“nightly” of " + project.slug() + " falls from lead to viewer");
        administrator().get(project.path("/members")).then().body("items[0].role", equalTo("lead"));
        button("Make " + name + " a viewer").click();
        assertThat(role(AriaRole.ROW, "nightly")).containsText("viewer (made as lead");
    }

    @Test
    void aLeadWhoRemovesThemselvesIsWarnedAndLandsOnAPageOfTheirs() {
        String name = leadWithToken();
        page = signIn(name, Logins.PASSWORD);
        open("access");
        button("Change " + name).click();
        button("Remove from the project").click();
        assertThat(alert()).containsText("This is you");
        assertThat(alert()).containsText("stops working");

        button("Remove " + name + " anyway").click();

        page.waitForURL("/");
    }

    @Test
    void disablingAnAccountNamesItsTokensAndTheLogKeepsTheirEnd() {
        String name = leadWithToken();
        page.navigate("/accounts");
        button("Change " + name).click();
        button("Disable").click();
        assertThat(alert()).containsText("only lead of " + project.slug());
        assertThat(alert()).containsText("“nightly” of " + project.slug() + " stops working");

        button("Disable " + name).click();

        expectText("The account is saved");
        page.navigate("/audit?project=" + project.slug());
        assertThat(role(AriaRole.ROW, "token.revoke")).containsText("nightly, as " + name + " was disabled");
    }

    @Test
    void aFormerAdministratorsTokenIsListedWithoutRights() {
        String name = Logins.account("admin");
        administrator().contentType(JSON).body(Map.of("administrator", true)).patch("/api/v1/accounts/" + name);
        administrator()
                .contentType(JSON)
                .body(Map.of("administrator", true))
                .patch("/api/v1/accounts/" + Logins.account("deputy"));
        makeToken(name);
        page.navigate("/accounts");
        button("Change " + name).click();
        button("Remove as administrator").click();
        assertThat(alert()).containsText("stops working");
        button("Demote " + name).click();
        expectText("The account is saved");

        open("access");

        assertThat(role(AriaRole.ROW, "nightly")).containsText("its maker has no role now");
    }

    @Test
    void anOldSettingsFormSavesOnlyWhatWasChangedInIt() {

        open("settings");
        setByApi("Test game", 7);
        page.getByLabel("Name").fill("Mill");
        button("Save").click();
        expectText("The settings are saved");
        assertThat(page.getByLabel("Runs to keep")).hasValue("7");

        setByApi("Windmill", 7);
        page.getByLabel("Name").fill("Watermill");
        button("Save").click();
        assertThat(alert()).containsText("Windmill");

        page.navigate("/audit?project=" + project.slug());
        assertThat(role(AriaRole.ROW, "project.rename").last()).containsText("from “Test game” to “Mill”");
    }

    @Test
    void keepingFewerRunsSaysHowManyWillGo() {
        for (int i = 0; i < 3; i++) {
            Tavern.run(project);
        }
        open("settings");
        page.getByLabel("Runs to keep").fill("2");
        button("Save").click();
        assertThat(alert()).containsText("the 2 oldest runs");

        page.getByLabel("Runs to keep").fill("1");
        button("Keep fewer runs").click();
        assertThat(alert()).containsText("the 3 oldest runs");
        button("Keep fewer runs").click();

        expectText("The settings are saved");
        assertThat(page.getByLabel("Runs to keep")).hasValue("1");
    }

    @Test
    void aWebhookIsAddedTestedAndRemoved() throws IOException {
        try (var receiver = new Receiver()) {
            open("settings");
            link("Manage webhooks").click();
            button("Add a webhook").click();
            page.getByLabel("Address").fill(receiver.url());
            press("Enter");
            assertThat(dialog()).containsText("whsec_");
            button("Done").click();

            button("Send a test").click();

            assertThat(role(AriaRole.ROW, "webhook.test")).containsText("HTTP 200");
            button("Remove").click();
            expectText("None yet");
        }
    }

    private void open(String tab) {
        page.navigate("/projects/" + project.slug() + "/" + tab);
    }

    private Locator dialog() {
        return page.getByRole(AriaRole.DIALOG);
    }

    private Locator alert() {
        return page.getByRole(AriaRole.ALERT);
    }

    private String member(Role role) {
        String name = Logins.account(role.label());
        Logins.grant(project.slug(), name, role);
        return name;
    }

    private String leadWithToken() {
        String name = member(Role.LEAD);
        makeToken(name);
        return name;
    }

    private void makeToken(String maker) {
        Logins.browser(Logins.cookie(maker))
                .contentType(JSON)
                .body(Map.of("name", "nightly", "role", "lead"))
                .post(project.path("/tokens"))
                .then()
                .statusCode(201);
    }

    private void setByApi(String name, int keepRuns) {
        administrator()
                .contentType(JSON)
                .body(Map.of("name", name, "keepRuns", keepRuns))
                .put(project.path(""))
                .then()
                .statusCode(200);
    }
}
