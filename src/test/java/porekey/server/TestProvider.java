package porekey.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jose4j.json.JsonUtil;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/**
 * An OpenID Connect provider on loopback. It has no sign-in form: a test adds {@code sub}, {@code email} and
 * {@code verified} to the address that it is sent to. It can add {@code foreignKey} for a token that must not be
 * believed, {@code clock} for the seconds that the provider's clock is ahead, {@code userInfo} for the subject that
 * only UserInfo tells the address of, and {@code error} or {@code silent} for a provider that refuses or hangs.
 */
@QuarkusTestResource(TestProvider.class)
public class TestProvider implements QuarkusTestResourceLifecycleManager {
    private static final String CLIENT = "porekey";
    private static final String SECRET = "a-client-secret-that-only-the-tests-use";

    private final Map<String, Map<String, String>> granted = new ConcurrentHashMap<>();
    private HttpServer server;
    private RsaJsonWebKey key;
    private String issuer;

    @Override
    public Map<String, String> start() {
        try {
            key = RsaJwkGenerator.generateJwk(2048);
            key.setKeyId("only");
            server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        } catch (IOException | JoseException e) {
            throw new IllegalStateException(e);
        }
        issuer = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> answer(
                        exchange,
                        200,
                        JsonUtil.toJson(Map.of(
                                "issuer",
                                issuer,
                                "authorization_endpoint",
                                issuer + "/authorize",
                                "token_endpoint",
                                issuer + "/token",
                                "userinfo_endpoint",
                                issuer + "/userinfo",
                                "jwks_uri",
                                issuer + "/keys"))));
        server.createContext("/keys", exchange -> answer(exchange, 200, new JsonWebKeySet(key).toJson()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::token);
        server.createContext("/userinfo", this::userInfo);
        server.start();
        var settings = new HashMap<>(ServiceSettings.from(Map.of(
                "POREKEY_OIDC_URL", issuer, "POREKEY_OIDC_CLIENT_ID", CLIENT, "POREKEY_OIDC_CLIENT_SECRET", SECRET)));
        settings.put("quarkus.oidc.connection-timeout", "5s");
        return settings;
    }

    @Override
    public void stop() {
        server.stop(0);
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, String> asked = parameters(exchange.getRequestURI().getRawQuery());
        String code = UUID.randomUUID().toString();
        granted.put(code, asked);
        String result = asked.containsKey("error") ? "?error=" + asked.get("error") : "?code=" + code;
        exchange.getResponseHeaders()
                .set("Location", asked.get("redirect_uri") + result + "&state=" + asked.get("state"));
        answer(exchange, 302, "{}");
    }

    private void token(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
        Map<String, String> asked = granted.remove(parameters(body).get("code"));
        String client = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes());
        if (asked == null || !client.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            answer(exchange, 400, "{\"error\": \"invalid_grant\"}");
            return;
        }
        if (asked.containsKey("silent")) {
            return;
        }
        long now = Instant.now().getEpochSecond() + Long.parseLong(asked.getOrDefault("clock", "0"));
        String accessToken = UUID.randomUUID().toString();
        granted.put("Bearer " + accessToken, asked);
        var claims = new JwtClaims();
        claims.setIssuer(issuer);
        claims.setAudience(CLIENT);
        claims.setSubject(asked.get("sub"));
        claims.setClaim("iat", now);
        claims.setClaim("nbf", now);
        claims.setClaim("exp", now + 300);
        claims.setClaim("nonce", asked.get("nonce"));
        if (!asked.containsKey("userInfo")) {
            claims.setClaim("email", asked.get("email"));
            claims.setClaim("email_verified", Boolean.valueOf(asked.get("verified")));
        }
        try {
            var token = new JsonWebSignature();
            token.setPayload(claims.toJson());
            token.setAlgorithmHeaderValue("RS256");
            token.setKeyIdHeaderValue(key.getKeyId());
            token.setKey((asked.containsKey("foreignKey") ? RsaJwkGenerator.generateJwk(2048) : key).getPrivateKey());
            answer(
                    exchange,
                    200,
                    JsonUtil.toJson(Map.of(
                            "id_token",
                            token.getCompactSerialization(),
                            "access_token",
                            accessToken,
                            "token_type",
                            "Bearer")));
        } catch (JoseException e) {
            throw new IOException(e);
        }
    }

    private void userInfo(HttpExchange exchange) throws IOException {
        Map<String, String> asked = granted.remove(exchange.getRequestHeaders().getFirst("Authorization"));
        answer(
                exchange,
                200,
                JsonUtil.toJson(Map.of(
                        "sub",
                        asked.get("userInfo"),
                        "email",
                        asked.get("email"),
                        "email_verified",
                        Boolean.valueOf(asked.get("verified")))));
    }

    private static Map<String, String> parameters(String encoded) {
        return Arrays.stream(encoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }

    private static void answer(HttpExchange exchange, int status, String json) throws IOException {
        byte[] body = json.getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        try (exchange) {
            exchange.getResponseBody().write(body);
        }
    }
}
