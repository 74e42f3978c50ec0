package porekey.markup;

/**
 * A place in a text that the program fills.
 *
 * @param key equal for placeholders that take the same value in the same way
 * @param optional whether a language may do without it, as when it only chooses between wordings
 * @param unmistakable whether it is one even in a text whose source has none of its family
 */
public record Placeholder(int start, String text, Family family, String key, boolean optional, boolean unmistakable)
        implements Token {

    public enum Family {
        /** Of the format that the entry's flag names. */
        DECLARED,
        /** Of a syntax that the rule set states. */
        OWN,
        ICU,
        BRACES,
        PRINTF,
        NUMBERED,
        NAMED
    }

    @Override
    public Kind kind() {
        return Kind.PLACEHOLDER;
    }
}
