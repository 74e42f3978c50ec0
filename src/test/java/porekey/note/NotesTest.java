package porekey.note;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static porekey.access.Logins.administrator;
import static porekey.access.Logins.bearer;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import porekey.access.Logins;
import porekey.api.TestProject;
import porekey.api.TestRun;
import porekey.database.Sql;
import porekey.queue.Mill;

@QuarkusTest
class NotesTest {
    @Inject
    PackNotes packNotes;

    @Inject
    Sql sql;

    private TestProject project;
    private TestRun run;

    @BeforeEach
    void start() {
        project = TestProject.create();
        run = Mill.run(project);
    }

    @Test
    void aNoteFollowsItsStringThroughNewKeysAndFiltersTheQueue() {
        leave(Mill.BREAD, Map.of("text", " Rye?\r\nOr wheat? ", "question", true))
                .then()
                .statusCode(201);
        leave(Mill.RATS, Map.of("text", "Familier", "language", "FR")).then().statusCode(201);

        run = project.upload()
                .template(Mill.TEMPLATE.replace("\"N", "\"Z"))
                .with("useStored", "true")
                .run();

        assertThat(items("/review?note=any")).containsExactly(Mill.BREAD, Mill.RATS);
        assertThat(items("/review?note=question")).containsExactly(Mill.BREAD);
        assertThat(items("/review?note=any&language=de")).containsExactly(Mill.BREAD);
        assertThat(run.json("/entries?note=any").getInt("total")).isEqualTo(2);
        administrator()
                .get(notesOf(Mill.BREAD))
                .then()
                .body("items[0].text", equalTo("Rye?\nOr wheat?"), "items[0].author", equalTo("admin token"));
    }

    @Test
    void aNoteFollowsAnEditAndIsListedWithTodaysSource() {
        leave(Mill.SACKS, Map.of("text", "Flour"));
        assertThat(administrator().get("/projects/" + project.slug() + "/notes").asString())
                .contains("Carry 5 sacks")
                .doesNotContain("Carry 3 sacks");

        run = project.upload()
                .template(Mill.TEMPLATE.replace("Carry 5", "Carry 8"))
                .with("useStored", "true")
                .run();

        assertThat(items("/review?note=any")).containsExactly(Mill.SACKS);
        assertThat(administrator().get("/projects/" + project.slug() + "/notes").asString())
                .contains("Carry 8 sacks");
    }

    @Test
    void aGroupUnderTheFilterIsDecidedOnlyWhereTheNoteIs() {
        leave(Mill.RATS, Map.of("text", "Familier", "language", "fr"));
        String group = run.json("/groups?note=any").getString("groups[0].id");

        administrator()
                .contentType(JSON)
                .body(Map.of("action", "accept"))
                .post(run.path("/groups/" + group + "/decisions?note=any"))
                .then()
                .statusCode(201);

        assertThat(run.shipped("fr/Game.po")).contains("Rongeurs").doesNotContain("Pain");
        assertThat(run.shipped("de/Game.po")).doesNotContain("Ratten");
    }

    @Test
    void aResolvedNoteLeavesFilterAndPackButStaysOnItsString() {
        int id = leave(Mill.BREAD, Map.of("text", "Rye")).path("id");
        leave(Mill.BREAD, Map.of("text", "Ours alone", "forVendor", false, "language", "de"));
        assertThat(packNotes.open(projectId()).forPack(string(Mill.BREAD), "de"))
                .containsExactly("Rye");

        resolve(administrator(), id).then().statusCode(200).body("resolvedBy", equalTo("admin token"));

        assertThat(packNotes.open(projectId()).forPack(string(Mill.BREAD), "de"))
                .isEmpty();
        assertThat(items("/review?note=any&language=fr")).isEmpty();
        administrator().get(project.path("/notes")).then().body("items.text", equalTo(List.of("Ours alone")));
        administrator().get(project.path("/notes?resolved=true")).then().body("items.text", equalTo(List.of("Rye")));
        administrator().get(notesOf(Mill.BREAD)).then().body("total", equalTo(2));
    }

    @Test
    void aVendorsCommentIsKeptOnceAndOurEchoedNoteNotAtAll() {
        leave(Mill.BREAD, Map.of("text", "Rye\nor wheat"));
        int string = string(Mill.BREAD);
        var comments = List.of(
                new VendorComment(string, "de", "vendor", "Rye\r\nor wheat"),
                new VendorComment(string, "de", "vendor", "Too long"),
                new VendorComment(string, "fr", "vendor", "Too long"));

        assertThat(packNotes.addComments(projectId(), comments)).isEqualTo(2);
        assertThat(packNotes.addComments(projectId(), comments)).isZero();
    }

    @Test
    void aBadNoteIsRefusedWithItsCause() {
        for (String text : List.of(" ", "a\0b", "x".repeat(2001))) {
            leave(Mill.BREAD, Map.of("text", text)).then().statusCode(422);
        }
        leave(Mill.BREAD, Map.of("text", "Hm", "language", "it"))
                .then()
                .statusCode(422)
                .body("detail", containsString("de, fr"));
        administrator()
                .contentType(JSON)
                .body(Map.of("text", "Hm"))
                .post(project.path("/strings/9999/notes"))
                .then()
                .statusCode(404);
        run.get("/review?note=yes").then().statusCode(422);
    }

    @Test
    void aReviewerForOneLanguageTouchesNoOthersNotes() {
        String token = Logins.tokenFor(project.slug(), "fr");
        int general = leave(Mill.BREAD, Map.of("text", "Rye")).path("id");
        int own = bearer(token)
                .contentType(JSON)
                .body(Map.of("text", "Why?"))
                .post(notesOf(Mill.BREAD))
                .path("id");

        bearer(token)
                .contentType(JSON)
                .body(Map.of("text", "Nein", "language", "de"))
                .post(notesOf(Mill.BREAD))
                .then()
                .statusCode(403);
        resolve(bearer(token), general).then().statusCode(403);
        resolve(bearer(token), own).then().statusCode(200);
    }

    private Response leave(int item, Map<String, Object> note) {
        return administrator().contentType(JSON).body(note).post(notesOf(item));
    }

    private Response resolve(RequestSpecification caller, int id) {
        return caller.contentType(JSON).body(Map.of("resolved", true)).patch(project.path("/notes/" + id));
    }

    private String notesOf(int item) {
        return project.path("/strings/" + string(item) + "/notes");
    }

    private int string(int item) {
        return run.json("/entries/" + item).getInt("item.string");
    }

    private List<Integer> items(String query) {
        return run.json(query).getList("items.id");
    }

    private long projectId() {
        return sql.query("select id from project where slug = ?", row -> row.getLong(1), project.slug())
                .get(0);
    }
}
