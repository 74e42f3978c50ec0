package porekey.api;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.access.Logins.administrator;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

/** What a project remembers, as a program and a query see it. */
@QuarkusTest
class HistoryApiTest {
    private static final String DE = "de/Game.po";

    @Inject
    DataSource database;

    private static TestProject redelivered() {
        TestProject project = TestProject.create();
        project.upload()
                .template(Tavern.TEMPLATE)
                .drop(DE, Tavern.drop("de", "Willkommen", "Bier", "Gute Nacht"))
                .run();
        project.upload()
                .with("useStored", "true")
                .drop(DE, Tavern.drop("de", "Seid gegrüßt", "Bier", "Gute Nacht"))
                .run();
        return project;
    }

    @Test
    void aStringTellsItsBuildsTextsAndDecisions() {
        TestProject project = redelivered();
        var run = new TestRun(project.runs().get(0));
        run.decideFirst("accept");

        JsonPath welcome = administrator()
                .get(project.path("/strings/" + run.json("/entries/0").getInt("item.string")))
                .jsonPath();
        JsonPath ale = administrator()
                .get(project.path("/strings/" + run.json("/entries/1").getInt("item.string")))
                .jsonPath();

        assertThat(welcome.getList("builds.entry.source")).containsExactly("Welcome to the tavern");
        assertThat(welcome.getString("texts")).containsSubsequence("Willkommen", "Seid gegrüßt");
        assertThat(ale.getList("decisions.action")).containsExactly("accept");
        administrator().get(project.path("/strings/999")).then().statusCode(404);
    }

    @Test
    void theManualsQueriesAnswerTheirQuestions() throws Exception {
        TestProject project = redelivered();
        var answers = new ArrayList<List<String>>();
        Matcher queries = Pattern.compile("```sql\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/schema.md")));
        while (queries.find()) {
            answers.add(firstColumn(queries.group(1).replace("lantern-keep", project.slug())));
        }

        assertThat(answers).hasSize(3);
        assertThat(answers.get(0)).containsExactly("Ale costs two coins a mug today!");
        assertThat(answers.get(1)).containsExactly("Willkommen", "Seid gegrüßt");
        assertThat(answers.get(2)).containsSubsequence("Welcome to the tavern", "Quiver of 20 arrows");
    }

    private List<String> firstColumn(String query) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            var values = new ArrayList<String>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }
}
