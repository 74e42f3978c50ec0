package porekey.rekey.merge;

/** What becomes of one string. */
sealed interface Merged {
    record Clean(EntryVariant entry) implements Merged {}

    /** Both sides changed {@code what}: "the text", say. */
    record Conflict(EntryVariant ours, EntryVariant theirs, String what) implements Merged {}

    record Removed() implements Merged {}
}
