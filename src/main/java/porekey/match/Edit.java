package porekey.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import porekey.match.text.Slots;

/**
 * How a source changed, for a review queue to group by.
 *
 * @param summary the same words for like edits, such as "only the final full stop changed"
 */
public record Edit(Kind kind, String summary) {

    /** In rising order of the care that a reviewer needs. */
    public enum Kind {
        NONE,
        COSMETIC,
        WORDING,
        RISKY;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private record Cosmetic(String name, UnaryOperator<String> removal) {
        static Cosmetic of(String name, String pattern) {
            Pattern compiled = Pattern.compile(pattern);
            return new Cosmetic(name, text -> compiled.matcher(text).replaceAll(""));
        }
    }

    private static final List<Cosmetic> COSMETICS = List.of(
            Cosmetic.of(
                    "the markup", "</?[A-Za-z][^<>]{0,500}>|</>|\\[/?(?:B|I|CR|LIGHT|UPPERCASE|COLOR[^\\]]{0,40})]"),
            Cosmetic.of("the accelerator", "\\([&_~]\\p{Alnum}\\)|[&_~](?=[\\p{L}\\p{N}])"),
            Cosmetic.of("the final full stop", "(?<![.。])[.。](?=\\s{0,9}\\z)"),
            Cosmetic.of("the punctuation", "\\p{P}"),
            Cosmetic.of("the spacing", "[\\s\\p{Z}\\u200B]"),
            new Cosmetic("the case", text -> text.toLowerCase(Locale.ROOT)));

    public static Edit between(Unit old, Unit fresh) {
        if (old.sameSource(fresh)) {
            return new Edit(Kind.NONE, "the source is unchanged");
        } else if (Objects.isNull(old.plural()) != Objects.isNull(fresh.plural())) {
            return new Edit(Kind.RISKY, "the plural shape changed");
        }
        String before = old.text();
        String after = fresh.text();
        if (!Slots.placeholders(before).equals(Slots.placeholders(after))) {
            return new Edit(Kind.RISKY, "a placeholder changed");
        } else if (!Slots.numbers(before).equals(Slots.numbers(after))) {
            return new Edit(Kind.RISKY, "a number changed");
        } else if (!equalWithout(COSMETICS, before, after)) {
            return new Edit(Kind.WORDING, "the wording changed");
        }
        return new Edit(Kind.COSMETIC, "only " + String.join(" and ", cosmeticsNeeded(before, after)) + " changed");
    }

    /** Leaves out the broader kinds first, so that a full stop is not called punctuation. */
    private static List<String> cosmeticsNeeded(String before, String after) {
        List<Cosmetic> needed = COSMETICS;
        for (int i = COSMETICS.size() - 1; i >= 0; i--) {
            var fewer = new ArrayList<>(needed);
            fewer.remove(COSMETICS.get(i));
            if (equalWithout(fewer, before, after)) {
                needed = fewer;
            }
        }
        return needed.stream().map(Cosmetic::name).toList();
    }

    private static boolean equalWithout(List<Cosmetic> cosmetics, String before, String after) {
        for (Cosmetic cosmetic : cosmetics) {
            before = cosmetic.removal().apply(before);
            after = cosmetic.removal().apply(after);
        }
        return before.equals(after);
    }
}
