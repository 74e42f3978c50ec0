package porekey.access;

import static io.restassured.http.ContentType.JSON;
import static porekey.access.Logins.administrator;

import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import porekey.api.Tavern;
import porekey.api.TestProject;
import porekey.api.TestRun;

/** A project in German and French, with a request for each of a reviewer's routes that would change its German. */
final class GermanWork {
    private static final Pattern BRING_BACK = Pattern.compile(
            "name=\"text\" value=\"([^\"]+)\"\\s*><input type=\"hidden\" name=\"version\" value=\"([^\"]+)\"");
    private static final int SETTLED = 0;
    private static final int EDITED = 1;

    final TestProject project = TestProject.create();

    private final TestRun run = project.upload()
            .template(Tavern.TEMPLATE)
            .drop("de/Game.po", Tavern.GERMAN)
            .drop("fr/Game.po", Tavern.FRENCH)
            .run();
    private final int string = run.json("/entries/" + SETTLED).getInt("item.string");
    private final int decision = run.decide(Map.of(
                    "item",
                    SETTLED,
                    "action",
                    "accept",
                    "files",
                    List.of("de/Game.po"),
                    "translations",
                    Map.of("de/Game.po", List.of("Hallo"))))
            .path("id");
    private final int note = administrator()
            .contentType(JSON)
            .body(Map.of("text", "Du oder Sie?", "language", "de"))
            .post(project.path("/strings/" + string + "/notes"))
            .path("id");

    /** Its German texts, decisions and open notes. */
    List<Object> state() {
        return List.of(
                run.json("/entries").getList("items.outputs.'de/Game.po'"),
                administrator().get(project.path("/notes")).path("items.id"));
    }

    HttpResponse<String> attempt(Route route, Map<String, String> caller) {
        JsonPath group = RestAssured.given()
                .headers(caller)
                .get(run.path("/groups"))
                .jsonPath()
                .setRootPath("groups[0]");
        Map<String, Object> things = Map.of(
                "projects",
                project.slug(),
                "runs",
                run.id(),
                "decisions",
                decision,
                "strings",
                string,
                "notes",
                note,
                "groups",
                group.getString("id"));
        String address = route.address(things::get)
                + (route.path().endsWith("/groups") ? "?group=" + group.getString("id") : "");
        return route.call(address, caller, form(route, group.getString("version")), json(route));
    }

    private String form(Route route, String groupVersion) {
        if (route.path().endsWith("/strings/{id}")) {
            Matcher earlier = BRING_BACK.matcher(administrator()
                    .get("/projects/" + project.slug() + "/strings/" + string)
                    .asString());
            return earlier.find() ? "text=" + earlier.group(1) + "&version=" + earlier.group(2) : "";
        }
        return "action=reject&item=%d&items=%d&version=%s&decision=%d&text=Hm&language=de&note=%d&resolved=true"
                .formatted(EDITED, EDITED, groupVersion, decision, note);
    }

    private static String json(Route route) {
        if (route.path().contains("/notes")) {
            return route.verb().equals("POST") ? "{\"text\": \"Hm\", \"language\": \"de\"}" : "{\"resolved\": true}";
        }
        return route.path().contains("/groups")
                ? "{\"action\": \"reject\"}"
                : "{\"decisions\": [{\"item\": " + EDITED + ", \"action\": \"reject\"}]}";
    }
}
