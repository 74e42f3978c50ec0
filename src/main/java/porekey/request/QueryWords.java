package porekey.request;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.problem.Rejection;

/** Reads and spells the words of a query or a form. A word that is missing or empty means the default. */
public final class QueryWords {
    private QueryWords() {}

    /** As the API spells a constant: {@code old-template}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** As "1 file" or "2 files". */
    public static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static <E extends Enum<E>> @Nullable E choice(String field, @Nullable String word, Class<E> type) {
        if (word == null || word.isEmpty()) {
            return null;
        }
        return Stream.of(type.getEnumConstants())
                .filter(constant -> of(constant).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> Rejection.invalid(field + " must be one of "
                        + Stream.of(type.getEnumConstants()).map(QueryWords::of).collect(Collectors.joining(", "))
                        + "."));
    }

    public static <E extends Enum<E>> E choice(String field, @Nullable String word, E fallback) {
        E chosen = choice(field, word, fallback.getDeclaringClass());
        return chosen == null ? fallback : chosen;
    }

    public static @Nullable Integer number(String field, @Nullable String word) {
        try {
            return word == null || word.isBlank() ? null : Integer.valueOf(word.strip());
        } catch (NumberFormatException e) {
            throw Rejection.invalid(field + " must be a whole number.");
        }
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
