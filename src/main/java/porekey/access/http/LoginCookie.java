package porekey.access.http;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.NewCookie;
import java.time.Duration;
import porekey.access.AccessSettings;
import porekey.access.account.SignIn;

/** The cookie that holds a login's secret. */
@Singleton
public final class LoginCookie {
    public static final String NAME = "porekey-login";

    private final AccessSettings settings;

    LoginCookie(AccessSettings settings) {
        this.settings = settings;
    }

    public NewCookie holding(String secret, HttpServerRequest request) {
        return cookie(secret, SignIn.LIFETIME, request);
    }

    public NewCookie cleared(HttpServerRequest request) {
        return cookie("", Duration.ZERO, request);
    }

    private NewCookie cookie(String value, Duration lifetime, HttpServerRequest request) {
        String scheme = settings.publicUrl().map(url -> url.getScheme()).orElse(request.scheme());
        return new NewCookie.Builder(NAME)
                .value(value)
                .path("/")
                .maxAge((int) lifetime.toSeconds())
                .httpOnly(true)
                .secure("https".equals(scheme))
                .sameSite(NewCookie.SameSite.LAX)
                .build();
    }
}
