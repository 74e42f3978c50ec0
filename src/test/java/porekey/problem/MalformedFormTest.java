package porekey.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.api.Shell;
import porekey.api.TestProject;
import porekey.server.TestDatabase;

@QuarkusTest
class MalformedFormTest {
    /** A ¶ ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            junk                                                      | bad-form
            --b¶Content-Disposition: form-data; name="merge"¶¶cut     | bad-form
            --b¶no header¶¶x¶--b--¶                                   | bad-form
            --b¶Content-Disposition: form-data¶¶x¶--b--¶              | invalid
            """)
    void isTheCallersFault(String body, String code) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(Shell.server() + TestProject.create().path("/runs")))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + TestDatabase.ADMIN_TOKEN)
                .header("Content-Type", "multipart/form-data; boundary=b")
                .POST(HttpRequest.BodyPublishers.ofString(body.replace("¶", "\r\n")))
                .build();
        assertThat(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("\"code\":\"" + code + "\"");
    }
}
