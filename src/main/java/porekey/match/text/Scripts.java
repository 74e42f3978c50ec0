package porekey.match.text;

/** What matching needs to know of writing systems. */
public final class Scripts {
    private Scripts() {}

    /** Chinese, Japanese, Thai, Lao, Khmer and Burmese put no spaces between words. */
    static boolean isUnspaced(char c) {
        return c >= 0x0E00
                && (c <= 0x0EFF
                        || (c >= 0x1000 && c <= 0x109F)
                        || (c >= 0x1780 && c <= 0x17FF)
                        || (c >= 0x3040 && c <= 0x30FF)
                        || (c >= 0x3400 && c <= 0x9FFF)
                        || (c >= 0xD840 && c <= 0xD8BF)
                        || (c >= 0xF900 && c <= 0xFAFF)
                        || (c >= 0xFF66 && c <= 0xFF9F));
    }

    /** Whether a source is too short to carry its own meaning. Words and characters count towards one limit. */
    public static boolean isShort(String source, int mostWords, int mostCharacters) {
        int words = 0;
        int characters = 0;
        boolean counted = false;
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (isUnspaced(c)) {
                characters += Character.isLetter(c) || Character.isHighSurrogate(c) ? 1 : 0;
                counted = false;
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                counted = false;
            } else if (!counted && Character.isLetterOrDigit(c)) {
                words++;
                counted = true;
            }
        }
        if (words > mostWords || characters > mostCharacters) {
            return false;
        }
        return (long) words * mostCharacters + (long) characters * mostWords <= (long) mostWords * mostCharacters
                && mostWords + mostCharacters > 0;
    }
}
