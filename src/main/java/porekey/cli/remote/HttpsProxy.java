package porekey.cli.remote;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import porekey.formats.po.Refusal;

/**
 * The proxy that HTTPS_PROXY names, for every host but those in NO_PROXY. Java reads neither variable. Plain HTTP goes
 * directly, since a proxy could read its token.
 */
final class HttpsProxy extends ProxySelector {
    private final String setting;
    private final List<String> exempt;

    private HttpsProxy(String setting, String noProxy) {
        this.setting = setting.contains("://") ? setting : "http://" + setting;
        this.exempt = List.of(noProxy.toLowerCase(Locale.ROOT).split("[,\\s]+"));
    }

    static Optional<HttpsProxy> from(Map<String, String> environment) {
        // Java's client would otherwise keep a login from the proxy. It reads this once, when it is first used.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        return variable(environment, "HTTPS_PROXY")
                .map(proxy ->
                        new HttpsProxy(proxy, variable(environment, "NO_PROXY").orElse("")));
    }

    /** As in curl, the name in lower case comes first. */
    private static Optional<String> variable(Map<String, String> environment, String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT), name)
                .map(each -> environment.getOrDefault(each, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    boolean serves(URI target) {
        String host = target.getHost().toLowerCase(Locale.ROOT);
        int port = target.getPort() < 0 ? 443 : target.getPort();
        return target.getScheme().equalsIgnoreCase("https")
                && exempt.stream().noneMatch(entry -> covers(entry, host) || covers(entry, host + ":" + port));
    }

    private static boolean covers(String entry, String host) {
        String domain = entry.replaceFirst("^\\*?\\.", "");
        return entry.equals("*")
                || host.equals(domain)
                || host.endsWith("." + domain)
                || host.equals("[" + entry + "]")
                || inRange(entry, host);
    }

    /** For an IPv4 range such as 10.0.0.0/8. A name is not looked up. */
    private static boolean inRange(String range, String host) {
        String address = "\\d{1,3}(\\.\\d{1,3}){3}";
        if (!range.matches(address + "/([12]?\\d|3[0-2])") || !host.matches(address)) {
            return false;
        }
        int slash = range.indexOf('/');
        int freeBits = 32 - Integer.parseInt(range.substring(slash + 1));
        return number(range.substring(0, slash)) >> freeBits == number(host) >> freeBits;
    }

    private static long number(String address) {
        return Stream.of(address.split("\\.")).mapToLong(Long::parseLong).reduce(0, (high, low) -> high << 8 | low);
    }

    /** A header, because with an Authenticator Java 17 drops the token. Java shows it to the proxy alone. */
    void addLogin(HttpRequest.Builder request) {
        String login = serves(request.build().uri()) ? address().getUserInfo() : null;
        if (login != null) {
            byte[] bytes = (login.contains(":") ? login : login + ":").getBytes(StandardCharsets.UTF_8);
            request.setHeader(
                    "Proxy-Authorization", "Basic " + Base64.getEncoder().encodeToString(bytes));
        }
    }

    /** Read only when it is needed, so that a setting meant for other programs stops no call that goes directly. */
    private URI address() {
        // Neither the setting nor Java's complaint is quoted: they may hold a password.
        var refusal = new Refusal(
                "bad-proxy",
                "HTTPS_PROXY",
                0,
                "it must be like http://HOST:PORT or http://USER:PASSWORD@HOST:PORT, with %40 for an @ in the login."
                        + " SOCKS and https:// proxies cannot be used.");
        try {
            var address = new URI(setting);
            if (!"http".equalsIgnoreCase(address.getScheme())
                    || address.getHost() == null
                    || address.getPort() > 0xffff) {
                throw refusal;
            }
            return address;
        } catch (URISyntaxException e) {
            throw refusal;
        }
    }

    private InetSocketAddress endpoint() {
        URI address = address();
        return InetSocketAddress.createUnresolved(address.getHost(), address.getPort() < 0 ? 80 : address.getPort());
    }

    @Override
    public List<Proxy> select(URI target) {
        return List.of(serves(target) ? new Proxy(Proxy.Type.HTTP, endpoint()) : Proxy.NO_PROXY);
    }

    @Override
    public void connectFailed(URI target, SocketAddress proxy, IOException failure) {}

    /** Without the login. */
    @Override
    public String toString() {
        return endpoint().getHostString() + ":" + endpoint().getPort();
    }
}
