package porekey.web;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A path with a query. The address holds all of a page's state, so that it can be bookmarked and shared. */
public record Address(String path, Map<String, String> query) {

    public static Address of(String path) {
        return new Address(path, Map.of());
    }

    /** With this parameter set, or for null without it. */
    public Address with(String name, @Nullable Object value) {
        var changed = new LinkedHashMap<>(query);
        changed.compute(name, (key, old) -> value == null ? null : value.toString());
        return new Address(path, changed);
    }

    public Address without(String name) {
        return with(name, null);
    }

    /** The same query on another page. */
    public Address at(String otherPath) {
        return new Address(otherPath, query);
    }

    public Address below(Object step) {
        return at(path + "/" + step);
    }

    /** Empty if the parameter is not set. */
    public String value(String name) {
        return query.getOrDefault(name, "");
    }

    @Override
    public String toString() {
        var text = new StringJoiner("&", path + "?", "").setEmptyValue(path);
        query.forEach((name, value) -> text.add(name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8)));
        return text.toString();
    }
}
