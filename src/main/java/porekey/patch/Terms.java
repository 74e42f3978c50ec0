package porekey.patch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.markup.Syntax;
import porekey.patch.Atom.Kind;

/**
 * How a language's own translations render short terms: entries that are nothing but the term, and what a source and
 * its translation hold in the same tags. They are indexed when the first term is looked up, and only those that
 * mention a term are cut into atoms.
 */
public final class Terms {
    public static final Terms NONE = new Terms(Stream::empty);

    private static final int LONGEST = 40;

    /** A source with its finished translation. */
    public record Pair(String source, String translation) {}

    private final Supplier<Stream<Pair>> pairs;
    private final Map<String, List<String>> renderings = new HashMap<>();
    private @Nullable Map<String, List<Pair>> mentions;

    public Terms(Supplier<Stream<Pair>> pairs) {
        this.pairs = pairs;
    }

    /** The one place where a translation has the term, in the language's words or as it is. Null if that is not sure. */
    @Nullable
    Stretch find(String term, Atoms translation) {
        var candidates = new ArrayList<>(translations(term));
        candidates.add(term);
        for (String rendering : candidates) {
            List<Stretch> found = Stretch.allOf(rendering, translation);
            if (!found.isEmpty()) {
                return found.size() == 1 && !found.get(0).isInACompound(translation.text()) ? found.get(0) : null;
            }
        }
        return null;
    }

    /** Longest first, so that a term is not taken for a part of itself. */
    private synchronized List<String> translations(String term) {
        if (mentions == null) {
            var index = new HashMap<String, List<Pair>>();
            pairs.get().forEach(pair -> index(pair, index));
            mentions = index;
        }
        List<Pair> mentioning = mentions.getOrDefault(key(term), List.of());
        return renderings.computeIfAbsent(
                key(term),
                key -> mentioning.stream()
                        .flatMap(pair -> renderings(key, pair))
                        .map(String::strip)
                        .filter(rendering -> !rendering.isEmpty())
                        .distinct()
                        .sorted(Comparator.comparingInt(String::length)
                                .reversed()
                                .thenComparing(Comparator.naturalOrder()))
                        .toList());
    }

    /** Under its whole source, and under what stands between each closing tag and the tag before it. */
    private static void index(Pair pair, Map<String, List<Pair>> index) {
        String source = pair.source();
        add(source, pair, index);
        for (int slash = source.indexOf('/', 1); slash > 0; slash = source.indexOf('/', slash + 1)) {
            char bracket = source.charAt(slash - 1);
            if (bracket == '<' || bracket == '[') {
                String before = source.substring(Math.max(0, slash - 2 - LONGEST), slash - 1);
                add(before.substring(before.lastIndexOf(bracket == '<' ? '>' : ']') + 1), pair, index);
            }
        }
    }

    private static void add(String term, Pair pair, Map<String, List<Pair>> index) {
        if (term.length() <= LONGEST) {
            index.computeIfAbsent(key(term), key -> new ArrayList<>(1)).add(pair);
        }
    }

    private static Stream<String> renderings(String key, Pair pair) {
        if (key(pair.source()).equals(key)) {
            return Stream.of(pair.translation());
        }
        var source = new Atoms(pair.source(), Syntax.ANY);
        var translation = new Atoms(pair.translation(), Syntax.ANY);
        return source.all(Kind.OPENER).stream()
                .filter(opener ->
                        key(source.between(opener, source.partner(opener))).equals(key))
                .map(opener -> source.get(opener).key())
                .filter(tag ->
                        source.marks(tag).size() == 1 && translation.marks(tag).size() == 1)
                .map(tag -> translation.marks(tag).get(0))
                .filter(own -> translation.get(own).is(Kind.OPENER))
                .map(own -> translation.between(own, translation.partner(own)));
    }

    private static String key(String term) {
        return term.strip().toLowerCase(Locale.ROOT);
    }
}
