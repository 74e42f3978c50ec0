package porekey.match;

import java.util.List;

/**
 * What the matcher knows of one new entry, for every language.
 *
 * @param candidates best first
 * @param contenders how many of the first candidates the evidence cannot tell apart
 */
public record Link(Verdict verdict, List<Candidate> candidates, int contenders) {
    public static final Link NONE = new Link(Verdict.NONE, List.of(), 0);

    /** Stored by name: add to these, never rename. */
    public enum Verdict {
        /** The source is unchanged, and the entry is one of the contenders. With one contender, the link is sure. */
        LINKED,
        /** The source is unchanged, but context does not say which old entry this is, if any. */
        OPEN,
        /** The source is unchanged, but may have another meaning: it gained a context, or is short and in a new place. */
        NEW_USE,
        /** The best candidates have another source. */
        EDITED,
        NONE
    }
}
