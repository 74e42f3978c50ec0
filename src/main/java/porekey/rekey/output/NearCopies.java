package porekey.rekey.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import porekey.history.Export;
import porekey.markup.ContextPrefix;
import porekey.markup.WordList;
import porekey.match.Unit;

/**
 * Finds the entries of a build that read almost like another: with the same words, or for a longer source with most of
 * them. Numbers, markup, punctuation and a context prefix do not count.
 */
final class NearCopies {
    /** Two sources are compared only if they open or close with these many words in common. */
    private static final int EDGE = 3;
    /** Percent of their words that two sources must share. */
    private static final int ALIKE = 80;
    /** For each key. More would only be as good. */
    private static final int MOST_KEPT = 32;

    /** Outputs share their entries, and so this. A value must not hold its key, or neither would leave the map. */
    private static final Map<Export, NearCopies> BY_BUILD = Collections.synchronizedMap(new WeakHashMap<>());

    private record Rated(int item, int words, int characters) {}

    private final List<Unit> entries;
    private final Map<Integer, List<Integer>> itemsByKey = new HashMap<>();

    private NearCopies(List<Unit> entries) {
        this.entries = entries;
        for (int item = 0; item < entries.size(); item++) {
            for (int key : keys(words(item))) {
                itemsByKey.computeIfAbsent(key, each -> new ArrayList<>(1)).add(item);
            }
        }
    }

    static NearCopies in(Export build) {
        return BY_BUILD.computeIfAbsent(build, each -> new NearCopies(each.units()));
    }

    /** The nearest of those that are wanted, with the same plural shape and another source. */
    OptionalInt of(int item, IntPredicate wanted) {
        Unit entry = entries.get(item);
        List<String> words = words(item);
        return keys(words).stream()
                .flatMap(key -> around(item, itemsByKey.getOrDefault(key, List.of()), wanted))
                .distinct()
                .filter(other -> !entries.get(other).sameSource(entry)
                        && (entries.get(other).plural() == null) == (entry.plural() == null))
                .map(other -> new Rated(other, likeness(words, words(other)), differing(text(item), text(other))))
                .filter(rated -> rated.words() >= ALIKE)
                .min(Comparator.comparingInt((Rated rated) -> -rated.words())
                        .thenComparingInt(Rated::characters)
                        .thenComparingInt(rated -> Math.abs(rated.item() - item)))
                .stream()
                .mapToInt(Rated::item)
                .findFirst();
    }

    /** Of a crowd, those next to the item and the first ones, since new strings are often added at the end. */
    private static Stream<Integer> around(int item, List<Integer> items, IntPredicate wanted) {
        int at = Collections.binarySearch(items, item);
        return Stream.concat(
                        items.subList(Math.max(0, at - MOST_KEPT), Math.min(items.size(), at + MOST_KEPT)).stream(),
                        items.stream().limit(MOST_KEPT))
                .filter(wanted::test);
    }

    private static Set<Integer> keys(List<String> words) {
        var keys = new LinkedHashSet<Integer>();
        if (!words.isEmpty()) {
            keys.add(words.hashCode());
        }
        if (words.size() > EDGE) {
            keys.add(words.subList(0, EDGE).hashCode());
            keys.add(~words.subList(words.size() - EDGE, words.size()).hashCode());
        }
        return keys;
    }

    private static int likeness(List<String> one, List<String> other) {
        if (one.equals(other)) {
            return Integer.MAX_VALUE;
        }
        var left = new HashMap<String, Integer>();
        one.forEach(word -> left.merge(word, 1, Integer::sum));
        int shared = 0;
        for (String word : other) {
            shared += left.merge(word, -1, Integer::sum) >= 0 ? 1 : 0;
        }
        return 200 * shared / (one.size() + other.size());
    }

    /** How many characters lie between what both open with and what both close with. */
    private static int differing(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int head = 0;
        while (head < shorter && one.charAt(head) == other.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        return Math.max(one.length(), other.length()) - head - tail;
    }

    private List<String> words(int item) {
        return new WordList(text(item)).keysWithoutNumbers();
    }

    private String text(int item) {
        return ContextPrefix.removed(entries.get(item).source());
    }
}
