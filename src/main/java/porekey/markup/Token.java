package porekey.markup;

/** A stretch of a text. */
public sealed interface Token permits Placeholder, Tag, Token.Plain {
    enum Kind {
        TEXT,
        NUMBER,
        PLACEHOLDER,
        TAG,
        /** A link or inline code, which only {@link Tokenizer#tokensWithVerbatim} tells from text. */
        VERBATIM,
        /** Stands for a character that would else be syntax: {@code %%}, or Unreal's <code>`{</code>. */
        ESCAPE,
        /** What comes before the first wording of a choice, such as {@code |plural(one=}. */
        CHOICE_START,
        /** What stands between two wordings, such as {@code ,other=}. */
        CHOICE_NEXT,
        CHOICE_END
    }

    /** Any token but a placeholder or a tag. */
    record Plain(Kind kind, int start, String text) implements Token {
        static Plain of(Kind kind, String whole, int start, int end) {
            return new Plain(kind, start, whole.substring(start, end));
        }
    }

    Kind kind();

    int start();

    /** As it is written. */
    String text();

    default int end() {
        return start() + text().length();
    }

    /** Whether a translator words it, so that it is text or a number. */
    default boolean isProse() {
        return kind() == Kind.TEXT || kind() == Kind.NUMBER;
    }
}
