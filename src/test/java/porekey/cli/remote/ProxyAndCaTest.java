package porekey.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.formats.po.Refusal;

/** A service with a certificate of its own making, and a proxy that wants a login. Both are on loopback. */
class ProxyAndCaTest {
    private static final String LOGIN = "Basic " + Base64.getEncoder().encodeToString("ann:p@ss".getBytes(UTF_8));
    private static final List<String> SERVICE_SAW = new CopyOnWriteArrayList<>();
    private static final List<String> PROXY_SAW = new CopyOnWriteArrayList<>();
    private static final ExecutorService THREADS = Executors.newCachedThreadPool();

    @TempDir
    static Path folder;

    private static Path certificate;
    private static HttpsServer service;
    private static ServerSocket proxy;

    private final StringWriter said = new StringWriter();

    @BeforeAll
    static void start() throws Exception {
        Path file = folder.resolve("keys.p12");
        String options = "-genkeypair -alias own -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass secret";
        var keytool = new ProcessBuilder(program("keytool"), "-keystore", file.toString());
        keytool.command().addAll(List.of(options.split(" ")));
        assertThat(keytool.start().waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(file.toFile(), "secret".toCharArray());
        certificate = Files.writeString(
                folder.resolve("ca.pem"),
                "-----BEGIN CERTIFICATE-----\n"
                        + Base64.getMimeEncoder()
                                .encodeToString(keys.getCertificate("own").getEncoded())
                        + "\n-----END CERTIFICATE-----\n");
        var managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, "secret".toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);

        service = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        service.setHttpsConfigurator(new HttpsConfigurator(tls));
        service.createContext("/", call -> {
            SERVICE_SAW.add(call.getRequestHeaders().getFirst("Authorization") + ", "
                    + call.getRequestHeaders().getFirst("Proxy-Authorization"));
            call.sendResponseHeaders(200, 2);
            call.getResponseBody().write("{}".getBytes(UTF_8));
            call.close();
        });
        service.start();
        proxy = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
        THREADS.submit(() -> {
            while (true) {
                Socket client = proxy.accept();
                THREADS.submit(() -> tunnel(client));
            }
        });
    }

    /** Leads to the service, whatever is asked for. */
    private static long tunnel(Socket client) throws IOException {
        try (client;
                var onward = new Socket()) {
            var head = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
            PROXY_SAW.addAll(head);
            if (head.stream().noneMatch(line -> line.endsWith(LOGIN))) {
                client.getOutputStream().write("HTTP/1.1 407 Who\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
                return 0;
            }
            onward.connect(service.getAddress());
            client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
            THREADS.submit(() -> onward.getInputStream().transferTo(client.getOutputStream()));
            return client.getInputStream().transferTo(onward.getOutputStream());
        }
    }

    @AfterAll
    static void stop() throws IOException {
        service.stop(0);
        proxy.close();
        THREADS.shutdownNow();
    }

    @BeforeEach
    void forget() {
        SERVICE_SAW.clear();
        PROXY_SAW.clear();
    }

    /** In a process of its own, which has the variables and a client that nothing has used yet. */
    @Test
    void pullGoesThroughTheProxyWhichSeesItsLoginButNoToken() throws Exception {
        Path decisions = folder.resolve("decisions.json");
        var pull = new ProcessBuilder(
                program("java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "porekey.Main",
                "pull",
                "--server",
                address("127.0.0.1").toString(),
                "--project",
                "game",
                "--decisions",
                decisions.toString());
        pull.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy"));
        pull.environment().put("HTTPS_PROXY", "http://ann:p%40ss@127.0.0.1:" + proxy.getLocalPort());
        pull.environment().put("POREKEY_TOKEN", "t0ken");
        pull.environment().put("POREKEY_CA_CERT", certificate.toString());
        Process process = pull.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).as(output).isZero();
        assertThat(decisions).hasContent("{}");
        assertThat(PROXY_SAW.get(0))
                .startsWith("CONNECT " + address("127.0.0.1").getAuthority());
        assertThat(PROXY_SAW).noneMatch(line -> line.contains("t0ken"));
        assertThat(SERVICE_SAW).containsExactly("Bearer t0ken, null");
    }

    @Test
    void aRefusedLoginNamesTheProxyButNotThePassword() {
        String where = "127.0.0.1:" + proxy.getLocalPort();
        assertThatThrownBy(() -> get("127.0.0.1", Map.of("https_proxy", "ann:hunter2@" + where), certificate))
                .hasMessageContainingAll("through the proxy " + where, "wants a login")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void anExemptHostIsCalledDirectly() throws Exception {
        get(
                "127.0.0.1",
                Map.of("HTTPS_PROXY", "127.0.0.1:" + proxy.getLocalPort(), "NO_PROXY", "127.0.0.1"),
                certificate);
        assertThat(PROXY_SAW).isEmpty();
        assertThat(SERVICE_SAW).hasSize(1);
    }

    @Test
    void anUnknownCertificateIsNotTriedAgain() {
        assertThatThrownBy(() -> get("127.0.0.1", Map.of(), null)).hasMessageContainingAll("not trusted", "--ca-cert");
        assertThat(said.toString()).isEmpty();
        assertThat(SERVICE_SAW).isEmpty();
    }

    @Test
    void aTrustedCertificateMustStillNameTheHost() {
        assertThatThrownBy(() -> get("localhost", Map.of(), certificate))
                .hasMessageContainingAll("not trusted", "matching localhost");
        assertThat(said.toString()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "not a certificate"})
    void aFileWithoutACertificateIsRefused(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("other.pem"), content);
        assertThatThrownBy(() -> PrivateCa.trusting(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no certificate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"socks5://127.0.0.1:1", "http://ann:hunter2@x@127.0.0.1:1", "http://ann:hunter2 @127.0.0.1"})
    void aProxyThatCannotBeUsedIsRefused(String setting) {
        assertThatThrownBy(() -> get("127.0.0.1", Map.of("HTTPS_PROXY", setting), certificate))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("HTTPS_PROXY")
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                     | https://a.invalid        | true
            ''                     | http://a.invalid         | false
            *                      | https://a.invalid        | false
            b.invalid, A.invalid   | https://a.invalid        | false
            a.invalid              | https://x.a.invalid      | false
            .a.invalid             | https://a.invalid        | false
            *.a.invalid            | https://x.a.invalid      | false
            a.invalid              | https://xa.invalid       | true
            a.invalid:443          | https://a.invalid        | false
            a.invalid:443          | https://a.invalid:8443   | true
            ::1                    | https://[::1]:8443       | false
            192.0.2.0/25           | https://192.0.2.127      | false
            192.0.2.0/25           | https://192.0.2.128      | true
            """)
    void knowsWhichAddressesItServes(String noProxy, URI target, boolean served) {
        var setting = HttpsProxy.from(Map.of("HTTPS_PROXY", "proxy.invalid:3128", "no_proxy", noProxy));
        assertThat(setting.orElseThrow().serves(target)).isEqualTo(served);
    }

    private void get(String host, Map<String, String> environment, @Nullable Path trusted) throws Exception {
        HttpsProxy through = HttpsProxy.from(environment).orElse(null);
        try (var server = new ServiceClient(address(host), "t0ken", through, trusted, new PrintWriter(said))) {
            server.get("/me");
        }
    }

    private static URI address(String host) {
        return URI.create("https://" + host + ":" + service.getAddress().getPort());
    }

    private static String program(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
