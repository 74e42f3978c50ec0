package porekey.rekey.merge;

/** What becomes of one string. */
sealed interface Merged {
    record Clean(Variant entry) implements Merged {}

    /** @param what is said of it: "the text", or "the source" */
    record Conflict(Variant ours, Variant theirs, String what) implements Merged {}

    record Removed() implements Merged {}
}
