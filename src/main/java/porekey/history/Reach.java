package porekey.history;

/** Where a decision holds besides its own outputs. Stored by name. */
public enum Reach {
    NOWHERE_ELSE,
    WHEREVER_PENDING,
    /** It was made on an entry that was pending nowhere, so it overrules the matcher. */
    EVERYWHERE
}
