package porekey.cli.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.intake.InputFile;

class ServiceClientTest {
    private final List<HttpServer> mocks = new ArrayList<>();
    private final List<String> seen = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() {
        mocks.forEach(mock -> mock.stop(0));
    }

    @Test
    void aRetrySendsTheSameKeyAndBody() throws Exception {
        URI address = mock(call -> {
            seen.add(call.getRequestHeaders().getFirst("Idempotency-Key")
                    + new String(call.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            switch (seen.size()) {
                case 1 -> call.close();
                case 2 -> answer(call, 503, "{}");
                default -> answer(call, 202, "{\"id\": 7}");
            }
        });
        try (ServiceClient server = client(address);
                var form = new UploadForm()) {
            form.field("merge", true);
            form.file("drop", InputFile.of("日本/\"a\".po", "Grüße".getBytes(StandardCharsets.UTF_8)));
            assertThat(server.post("/runs", form, "key-1").path("id").asInt()).isEqualTo(7);
        }
        assertThat(seen).hasSize(3).containsOnly(seen.get(0));
        assertThat(seen.get(0)).startsWith("key-1").contains("merge", "filename=\"日本/%22a%22.po\"", "Grüße");
    }

    @Test
    void theTokenFollowsARedirectOnlyWithinTheService() throws Exception {
        URI elsewhere = mock(call -> {
            seen.add("elsewhere");
            answer(call, 200, "{}");
        });
        URI address = mock(call -> {
            seen.add(call.getRequestURI().getPath());
            call.getResponseHeaders().add("Location", seen.size() == 1 ? "/moved" : elsewhere.toString());
            answer(call, 307, "{}");
        });
        try (ServiceClient server = client(address)) {
            assertThatThrownBy(() -> server.get("/runs/1")).hasMessageContaining("not sent to another host");
        }
        assertThat(seen).containsExactly("/api/v1/runs/1", "/moved");
    }

    @Test
    void aSignInPageIsNoDownload() throws Exception {
        URI address = mock(call -> {
            call.getResponseHeaders().add("Content-Type", "text/html; charset=UTF-8");
            answer(call, 200, "<html>Sign in</html>");
        });
        try (ServiceClient server = client(address)) {
            assertThatThrownBy(() -> server.download("/projects/game/decisions/export"))
                    .hasMessageContaining("a web page");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "http://a.invalid/x, https://A.invalid/y, true",
        "https://a.invalid, https://a.invalid:443, true",
        "https://a.invalid, http://a.invalid, false",
        "https://a.invalid, https://b.invalid, false",
        "https://a.invalid, https://a.invalid.b.invalid, false",
        "https://a.invalid, https://a.invalid@b.invalid, false",
        "https://a.invalid, file:/tmp/x, false"
    })
    void knowsTheServiceFromOthers(URI from, URI to, boolean same) {
        assertThat(ServiceClient.sameService(from, to)).isEqualTo(same);
    }

    private URI mock(HttpHandler handler) throws IOException {
        HttpServer mock = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        mock.createContext("/", handler);
        mock.start();
        mocks.add(mock);
        return URI.create("http://127.0.0.1:" + mock.getAddress().getPort());
    }

    private static ServiceClient client(URI address) throws IOException {
        return new ServiceClient(address, "token", null, null, new PrintWriter(Writer.nullWriter()));
    }

    private static void answer(HttpExchange call, int status, String json) throws IOException {
        call.sendResponseHeaders(status, json.length());
        call.getResponseBody().write(json.getBytes(StandardCharsets.UTF_8));
        call.close();
    }
}
