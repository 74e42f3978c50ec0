package porekey.project;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.problem.Rejection;

/** Reads the words of a query or a form. A word that is missing or empty means the default. */
public final class Words {
    private Words() {}

    /** As the API spells a constant: {@code old-template}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> @Nullable E choice(String field, @Nullable String word, Class<E> type) {
        if (word == null || word.isEmpty()) {
            return null;
        }
        return Stream.of(type.getEnumConstants())
                .filter(constant -> of(constant).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> Rejection.invalid(field + " must be one of "
                        + Stream.of(type.getEnumConstants()).map(Words::of).collect(Collectors.joining(", ")) + "."));
    }

    public static <E extends Enum<E>> E choice(String field, @Nullable String word, E fallback) {
        E chosen = choice(field, word, fallback.getDeclaringClass());
        return chosen == null ? fallback : chosen;
    }

    /** Up to nine digits, so that it also fits an int. */
    public static @Nullable Long number(String field, @Nullable String word) {
        if (word != null && !word.matches("[0-9]{0,9}")) {
            throw Rejection.invalid(field + " must be a whole number.");
        }
        return word == null || word.isEmpty() ? null : Long.valueOf(word);
    }

    public static boolean flag(String field, @Nullable String word, boolean fallback) {
        return switch (word == null ? "" : word.toLowerCase(Locale.ROOT)) {
            case "" -> fallback;
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> throw Rejection.invalid(field + " must be true or false.");
        };
    }
}
