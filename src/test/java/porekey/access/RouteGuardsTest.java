package porekey.access;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.access.Logins.administrator;

import io.quarkus.test.junit.QuarkusTest;
import io.vertx.ext.web.Router;
import jakarta.inject.Inject;
import java.net.http.HttpResponse;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import porekey.access.http.LoginCookie;
import porekey.api.Tavern;
import porekey.api.TestProject;
import porekey.api.TestRun;
import porekey.server.TestDatabase;

/**
 * Calls every route that the application has, as each kind of caller. Unless it is listed here, a route in a project
 * must need a viewer to read and a lead to change, and any other an administrator. So a new route without a guard fails.
 */
@QuarkusTest
class RouteGuardsTest {
    private static final Set<String> FOR_NOBODY = Set.of(
            "GET /sign-in", "POST /sign-in", "GET /sign-in/provider", "GET /sign-in/sso", "GET /setup", "POST /setup");
    private static final Set<String> FOR_ANYONE = Set.of(
            "GET /",
            "GET /api/v1/me",
            "GET /api/v1/projects",
            "GET /account",
            "POST /account/password",
            "POST /sign-out");
    private static final Set<String> FOR_VIEWERS = Set.of(
            "POST /api/v1/projects/{slug}/new-texts",
            "POST /api/v1/projects/{slug}/new-text-counts",
            "POST /api/v1/runs/{id}/entries/{item}/check",
            "POST /runs/{id}/review/check");
    private static final Set<String> FOR_REVIEWERS = Set.of(
            "POST /api/v1/runs/{id}/decisions",
            "DELETE /api/v1/decisions/{id}",
            "DELETE /api/v1/decisions/{id}/strings/{string}",
            "POST /api/v1/projects/{slug}/strings/{id}/notes",
            "PATCH /api/v1/projects/{slug}/notes/{id}",
            "POST /api/v1/runs/{id}/groups/{group}/decisions",
            "POST /projects/{slug}/strings/{id}",
            "POST /projects/{slug}/strings/{id}/notes",
            "POST /projects/{slug}/strings/{id}/notes/resolve",
            "POST /runs/{id}/review",
            "POST /runs/{id}/review/undo",
            "POST /runs/{id}/groups",
            "POST /runs/{id}/groups/undo",
            "POST /projects/{slug}/history/undo");
    private static final Set<String> FOR_LEADS = Set.of(
            "GET /api/v1/projects/{slug}/members",
            "GET /api/v1/projects/{slug}/tokens",
            "GET /api/v1/projects/{slug}/webhooks",
            "GET /api/v1/projects/{slug}/webhooks/{id}/messages",
            "GET /projects/{slug}/webhooks",
            "GET /projects/{slug}/access",
            "GET /projects/{slug}/settings",
            "GET /projects/{slug}/languages",
            "GET /projects/{slug}/upload");

    @Inject
    Router router;

    private final SoftAssertions softly = new SoftAssertions();
    private final Map<Role, String> accounts = new EnumMap<>(Role.class);
    private final Map<Role, String> cookies = new EnumMap<>(Role.class);
    private final Map<Role, String> tokens = new EnumMap<>(Role.class);
    private String spare;
    /** What to put after each word of an address. */
    private Map<String, Object> things;

    @Test
    void everyRouteAdmitsExactlyThoseItIsFor() {
        List<Route> routes = Route.all();
        for (Set<String> listed : List.of(FOR_NOBODY, FOR_ANYONE, FOR_VIEWERS, FOR_REVIEWERS, FOR_LEADS)) {
            softly.assertThat(routes.stream().map(Route::toString)).containsAll(listed);
        }
        for (Role role : Role.values()) {
            accounts.put(role, Logins.account(role.label()));
            cookies.put(role, Logins.cookie(accounts.get(role)));
        }
        spare = Logins.account("spare");
        String otherProject = TestProject.create().slug();
        Logins.grant(otherProject, spare, Role.LEAD);
        String outsider = Logins.account("outsider");
        Logins.grant(otherProject, outsider, Role.LEAD);
        String outsidersCookie = Logins.cookie(outsider);
        String outsidersToken = Logins.token(otherProject, Role.LEAD);
        furnishProject();

        for (Route route : routes) {
            if (!FOR_NOBODY.contains(route.toString())) {
                expect(route, "nobody", Map.of(), route.path().startsWith("/api/") ? 401 : 303);
            }
            if (!FOR_NOBODY.contains(route.toString()) && !FOR_ANYONE.contains(route.toString())) {
                expect(route, "an outsider", browser(outsidersCookie), route.inProject() ? 404 : 403);
                expect(route, "an outsider's token", bearer(outsidersToken), route.inProject() ? 404 : 403);
                checkRoles(route);
            }
            if (route.inProject()) {
                softly.assertThat(call(route, bearer(outsidersToken), things).body())
                        .as("%s for a hidden project and for none", route)
                        .isEqualTo(call(route, bearer(outsidersToken), Map.of()).body());
            }
        }
        softly.assertAll();
    }

    /** The same request from someone without a limit must change German, or it would prove nothing. */
    @Test
    void noRouteLetsAReviewerForFrenchChangeGerman() {
        String member = Logins.account("french");
        Map<String, String> inBrowser = browser(Logins.cookie(member));
        for (Route route : Route.all()) {
            if (FOR_REVIEWERS.contains(route.toString())) {
                var german = new GermanWork();
                String slug = german.project.slug();
                Logins.grantLanguages(slug, member, "fr");
                List<Object> before = german.state();

                int status = german.attempt(
                                route,
                                route.path().startsWith("/api/") ? bearer(Logins.tokenFor(slug, "fr")) : inBrowser)
                        .statusCode();
                softly.assertThat(status).as("%s for French", route).isIn(200, 201, 303, 403);
                softly.assertThat(german.state()).as("%s for French", route).isEqualTo(before);

                german.attempt(route, bearer(TestDatabase.ADMIN_TOKEN));
                softly.assertThat(german.state())
                        .as("%s without a limit", route)
                        .isNotEqualTo(before);
            }
        }
        softly.assertAll();
    }

    @Test
    void theRoutesThatQuarkusAddsAreGuardedToo() {
        List<String> paths = Stream.concat(
                        router.getRoutes().stream()
                                .map(route -> route.getPath())
                                .filter(Objects::nonNull),
                        Stream.of("/q/metrics", "/q/", "/nothing", "/q/health/../metrics", "/assets/../accounts"))
                .filter(path -> !path.matches("/(webjars/|q/health(/\\w*)?|q/openapi.*)"))
                .toList();

        for (String path : paths) {
            HttpResponse<String> answer = new Route("GET", path, "").call(path, Map.of(), "");
            assertThat(answer.statusCode()).as(path).isIn(401, 303);
        }
    }

    private void checkRoles(Route route) {
        Role needed = roleFor(route);
        for (Role role : Role.values()) {
            if (needed == null || !role.includes(needed)) {
                expect(route, "a " + role.label(), browser(cookies.get(role)), 403);
                expect(route, "a " + role.label() + "'s token", bearer(tokens.get(role)), 403);
            } else {
                expectAdmitted(route, "a " + role.label(), browser(cookies.get(role)));
            }
        }
        expectAdmitted(route, "an administrator", bearer(TestDatabase.ADMIN_TOKEN));
    }

    /** Null for administrators alone. */
    private static Role roleFor(Route route) {
        String name = route.toString();
        if (!route.inProject()) {
            return null;
        } else if (FOR_REVIEWERS.contains(name)) {
            return Role.REVIEWER;
        }
        return FOR_VIEWERS.contains(name) || (route.reads() && !FOR_LEADS.contains(name)) ? Role.VIEWER : Role.LEAD;
    }

    private void expect(Route route, String who, Map<String, String> caller, int status) {
        softly.assertThat(call(route, caller, things).statusCode())
                .as("%s as %s", route, who)
                .isEqualTo(status);
    }

    /** Bodies say next to nothing, so many a route refuses them; but not for who sent them. */
    private void expectAdmitted(Route route, String who, Map<String, String> caller) {
        HttpResponse<String> answer = call(route, caller, things);
        boolean hidden = answer.statusCode() == 404 && answer.body().contains("nothing at this address");
        softly.assertThat(hidden
                        || answer.statusCode() == 401
                        || answer.statusCode() == 403
                        || answer.statusCode() >= 500)
                .as("%s as %s is turned away with %d", route, who, answer.statusCode())
                .isFalse();
        if (route.destroys() && answer.statusCode() < 400) {
            furnishProject();
        }
    }

    private static HttpResponse<String> call(Route route, Map<String, String> caller, Map<String, Object> things) {
        String path = route.address(word -> things.isEmpty() ? 999_999 : things.get(word));
        return route.call(path, caller, "decision=" + things.getOrDefault("decisions", 999_999));
    }

    private static Map<String, String> bearer(String token) {
        return Map.of("Authorization", "Bearer " + token);
    }

    private static Map<String, String> browser(String cookie) {
        return Map.of("Cookie", LoginCookie.NAME + "=" + cookie, "Sec-Fetch-Site", "same-origin");
    }

    private void furnishProject() {
        TestProject project = TestProject.create();
        TestRun run = Tavern.run(project);
        accounts.forEach((role, name) -> Logins.grant(project.slug(), name, role));
        accounts.keySet().forEach(role -> tokens.put(role, Logins.token(project.slug(), role)));
        Logins.grant(project.slug(), spare, Role.VIEWER);
        things = Map.ofEntries(
                Map.entry("projects", project.slug()),
                Map.entry("runs", run.id()),
                Map.entry(
                        "decisions",
                        run.decide(Map.of("item", 0, "action", "reject")).path("id")),
                Map.entry("files", administrator().get(project.path("/files")).path("items[0].id")),
                Map.entry("tokens", administrator().get(project.path("/tokens")).path("items[0].id")),
                Map.entry("notes", 1),
                Map.entry("packs", 1),
                Map.entry("webhooks", 1),
                Map.entry("entries", 1),
                Map.entry("strings", 1),
                Map.entry("groups", "none"),
                Map.entry("members", spare),
                Map.entry("accounts", spare));
    }
}
