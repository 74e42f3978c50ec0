package porekey.web.review;

import jakarta.ws.rs.DefaultValue;
import org.jboss.resteasy.reactive.RestQuery;
import porekey.patch.TermReplacement;
import porekey.problem.Rejection;
import porekey.queue.GroupTexts;
import porekey.web.Address;

/** What the address of a group says about its texts: whether they are patched, and a term to replace in them. */
public record TextsQuery(
        @RestQuery boolean unpatched,
        @RestQuery("in") @DefaultValue("") String path,
        @RestQuery @DefaultValue("") String term,
        @RestQuery("by") @DefaultValue("") String replacement,
        @RestQuery boolean inWords) {
    private static final int LONGEST = 200;

    public TextsQuery {
        term = term.strip();
        replacement = replacement.strip();
    }

    public boolean replaces() {
        return !term.isEmpty();
    }

    GroupTexts texts(boolean fromTemplate) {
        if (Math.max(term.length(), replacement.length()) > LONGEST) {
            throw Rejection.invalid("A term has at most " + LONGEST + " characters.");
        }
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
