package porekey.web.review;

import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import java.util.function.UnaryOperator;
import porekey.patch.TermReplacement;
import porekey.problem.Rejection;
import porekey.queue.GroupTexts;
import porekey.web.Address;

/** What the address of a group says about its texts: whether they are patched, and a term to replace in them. */
public record TextsQuery(boolean unpatched, String path, String term, String replacement, boolean inWords) {
    private static final int LONGEST = 200;

    static TextsQuery read(UriInfo uri) {
        MultivaluedMap<String, String> query = uri.getQueryParameters();
        UnaryOperator<String> typed =
                name -> Objects.requireNonNullElse(query.getFirst(name), "").strip();
        var read = new TextsQuery(
                query.containsKey("unpatched"),
                typed.apply("in"),
                typed.apply("term"),
                typed.apply("by"),
                query.containsKey("inWords"));
        if (Math.max(read.term.length(), read.replacement.length()) > LONGEST) {
            throw Rejection.invalid("A term has at most " + LONGEST + " characters.");
        }
        return read;
    }

    public boolean replaces() {
        return !term.isEmpty();
    }

    GroupTexts texts(boolean fromTemplate) {
        return new GroupTexts(
                fromTemplate,
                !unpatched,
                replaces() ? new GroupTexts.Replacement(path, new TermReplacement(term, replacement, inWords)) : null);
    }

    public Address on(Address address) {
        Address patchedOrNot = address.with("unpatched", unpatched ? "true" : null);
        return replaces()
                ? patchedOrNot
                        .with("in", path)
                        .with("term", term)
                        .with("by", replacement)
                        .with("inWords", inWords ? "true" : null)
                : patchedOrNot;
    }

    public Address toggled(Address address) {
        return on(address).with("unpatched", unpatched ? null : "true");
    }
}
