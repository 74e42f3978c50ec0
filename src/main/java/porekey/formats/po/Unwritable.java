package porekey.formats.po;

/** What no catalog can hold: gettext reserves NUL and EOT, and UTF-8 has no bytes for half a surrogate pair. */
public final class Unwritable {
    /** How messages name them. */
    public static final String NAMES = "a NUL, an EOT or half a character";

    private Unwritable() {}

    public static boolean isIn(String text) {
        return text.codePoints().anyMatch(Unwritable::is);
    }

    public static String removedFrom(String text) {
        if (!isIn(text)) {
            return text;
        }
        int[] kept = text.codePoints().filter(code -> !is(code)).toArray();
        return new String(kept, 0, kept.length);
    }

    private static boolean is(int code) {
        return code == 0 || code == 4 || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE);
    }
}
