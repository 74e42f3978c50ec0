package porekey.match.signal;

/** Keys with a counter in them, such as {@code #30012} or {@code Quest7.Title}. */
public final class NumberedKeys {
    /** A run of this many hexadecimal digits is a GUID or a hash. */
    private static final int OPAQUE_LENGTH = 16;

    private NumberedKeys() {}

    public static boolean sameButForNumbers(String one, String other) {
        return isNumbered(one) && withoutDigits(one).equals(withoutDigits(other));
    }

    /** Whether it has a counter in it. The digits of a GUID or a hash are none. */
    static boolean isNumbered(String key) {
        boolean digit = false;
        boolean letter = false;
        for (int i = 0, run = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            digit |= c >= '0' && c <= '9';
            run = Character.digit(c, 16) >= 0 || (c == '-' && run > 0) ? run + 1 : 0;
            letter = run > 0 && (letter || Character.isLetter(c));
            if (run >= OPAQUE_LENGTH && letter) {
                return false;
            }
        }
        return digit;
    }

    static String withoutDigits(String key) {
        var rest = new StringBuilder();
        key.chars().filter(c -> c < '0' || c > '9').forEach(c -> rest.append((char) c));
        return rest.toString();
    }
}
