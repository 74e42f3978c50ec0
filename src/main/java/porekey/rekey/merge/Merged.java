package porekey.rekey.merge;

/** What becomes of one string. */
sealed interface Merged {
    record Clean(Variant entry) implements Merged {}

    /** Both sides changed {@code what}: "the text", say. */
    record Conflict(Variant ours, Variant theirs, String what) implements Merged {}

    record Removed() implements Merged {}
}
