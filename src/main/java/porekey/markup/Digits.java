package porekey.markup;

import java.util.Arrays;
import java.util.List;

/** Compares numbers across languages, which have their own digits and separators. */
public final class Digits {
    private Digits() {}

    /** Its digits alone, in ASCII: {@code 1,500}, {@code 1.500} and {@code ١٥٠٠} all give {@code 1500}. */
    public static String of(String number) {
        var digits = new StringBuilder();
        number.codePoints().filter(Character::isDigit).forEach(c -> digits.append(Character.digit(c, 10)));
        return digits.toString();
    }

    /** The runs of digits between its separators, each in ASCII. */
    public static List<String> groups(String number) {
        return Arrays.stream(number.split("\\P{Nd}+", -1))
                .filter(group -> !group.isEmpty())
                .map(Digits::of)
                .toList();
    }
}
