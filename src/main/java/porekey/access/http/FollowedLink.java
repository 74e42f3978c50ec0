package porekey.access.http;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells a person who followed a page's link into the API, as for a download, from a program that calls it. */
public final class FollowedLink {
    private FollowedLink() {}

    public static boolean is(Function<String, @Nullable String> header) {
        String accept = header.apply("Accept");
        return header.apply("Authorization") == null
                && header.apply("Referer") != null
                && accept != null
                && accept.startsWith("text/html");
    }
}
