package porekey.server;

import java.util.HashMap;
import java.util.Map;

/** Turns porekey's environment variables into the Quarkus settings that stand behind them. */
final class ServiceSettings {
    private ServiceSettings() {}

    static Map<String, String> from(Map<String, String> environment) {
        var settings = new HashMap<String, String>();
        if (environment.containsKey("POREKEY_ADMIN_TOKEN")) {
            // Quarkus would find it by itself, but would take a $ in it for an expression.
            settings.put("porekey.admin-token", environment.get("POREKEY_ADMIN_TOKEN"));
        }
        String publicUrl = environment.getOrDefault("POREKEY_PUBLIC_URL", "");
        if (!publicUrl.isEmpty() && !publicUrl.matches("https?://[\\w.:\\[\\]-]+/?")) {
            throw new CannotProceed("POREKEY_PUBLIC_URL must be an address without a path, as https://HOST.");
        }
        String proxies = environment.getOrDefault("POREKEY_TRUSTED_PROXIES", "");
        if (!proxies.isEmpty()) {
            settings.put("quarkus.http.proxy.proxy-address-forwarding", "true");
            settings.put("quarkus.http.proxy.allow-x-forwarded", "true");
            settings.put("quarkus.http.proxy.enable-forwarded-host", "true");
            settings.put("quarkus.http.proxy.trusted-proxies", proxies);
        }
        String provider = environment.getOrDefault("POREKEY_OIDC_URL", "");
        if (!provider.isEmpty()) {
            settings.put("quarkus.oidc.tenant-enabled", "true");
            settings.put("quarkus.oidc.auth-server-url", provider);
            settings.put("quarkus.oidc.client-id", forProvider(environment, "POREKEY_OIDC_CLIENT_ID"));
            settings.put("quarkus.oidc.credentials.secret", forProvider(environment, "POREKEY_OIDC_CLIENT_SECRET"));
            settings.put(
                    "quarkus.oidc.authentication.force-redirect-https-scheme",
                    Boolean.toString(publicUrl.startsWith("https:")));
        }
        return settings;
    }

    private static String forProvider(Map<String, String> environment, String name) {
        String value = environment.getOrDefault(name, "");
        if (value.isEmpty()) {
            throw new CannotProceed("POREKEY_OIDC_URL turns single sign-on on, so " + name + " must be set too.");
        }
        return value;
    }
}
