package porekey.patch;

/**
 * The least part of a text that an edit is told in. Spaces within a line are none; they lie between atoms.
 *
 * @param key equal for atoms that mean the same in any language, or for words in any case
 */
record Atom(Kind kind, int start, String text, String key) {
    enum Kind {
        WORD,
        PUNCTUATION,
        /** The space around line breaks, and at each end of the text, where it may be empty. */
        BREAK,
        NUMBER,
        PLACEHOLDER,
        /** A link or inline code. */
        VERBATIM,
        /** A tag that has a closing one. */
        OPENER,
        CLOSER,
        LONE_TAG,
        /** An escape, or a part of a choice. */
        SYNTAX
    }

    int end() {
        return start + text.length();
    }

    boolean is(Kind other) {
        return kind == other;
    }

    /** Whether a translation repeats it, so that it can be found there. A closing tag is found by its opening one. */
    boolean isMark() {
        return switch (kind) {
            case NUMBER, PLACEHOLDER, VERBATIM, OPENER, LONE_TAG -> true;
            default -> false;
        };
    }

    boolean isLink() {
        return kind == Kind.VERBATIM && text.contains("://");
    }

    boolean isPairedTag() {
        return kind == Kind.OPENER || kind == Kind.CLOSER;
    }

    EditClass editClass() {
        return switch (kind) {
            case NUMBER -> EditClass.NUMBERS;
            case PLACEHOLDER -> EditClass.PLACEHOLDERS;
            case BREAK -> EditClass.SPACING;
            case PUNCTUATION -> EditClass.PUNCTUATION;
            default -> EditClass.MARKUP;
        };
    }
}
