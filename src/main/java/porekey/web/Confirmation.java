package porekey.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import porekey.intake.Sha256;

/** Stops a form to say what it will cost. The cost is worked out when it is sent, so an old page cannot understate it. */
public final class Confirmation {
    @CheckedTemplate(basePath = "problem")
    static class Templates {
        static native TemplateInstance confirmation(List<String> costs, String digest, String button);
    }

    private Confirmation() {}

    /** The change goes ahead if it costs nothing, or if {@code confirmed} is what the button for these very costs sends. */
    public static Response before(
            List<String> costs, @Nullable String confirmed, String button, Supplier<Response> change) {
        var digest = new Sha256();
        costs.forEach(digest::add);
        String expected = digest.hex();
        return costs.isEmpty() || expected.equals(confirmed)
                ? change.get()
                : Response.status(Response.Status.CONFLICT)
                        .entity(Templates.confirmation(costs, expected, button))
                        .build();
    }
}
