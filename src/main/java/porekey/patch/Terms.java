package porekey.patch;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.markup.Syntax;
import porekey.patch.Atom.Kind;

/**
 * How a language's own translations render short terms: entries that are nothing but the term, and what a source and
 * its translation hold in the same tags. They are read when the first term is looked up.
 */
public final class Terms {
    public static final Terms NONE = new Terms(Stream::empty);

    private static final int LONGEST = 40;

    /** A source with its finished translation. */
    public record Pair(String source, String translation) {}

    private final Supplier<Stream<Pair>> pairs;
    private @Nullable Map<String, Set<String>> renderings;

    public Terms(Supplier<Stream<Pair>> pairs) {
        this.pairs = pairs;
    }

    /** Longest first, so that a term is not taken for a part of itself. */
    synchronized List<String> translations(String term) {
        if (renderings == null) {
            var learned = new HashMap<String, Set<String>>();
            pairs.get().forEach(pair -> learn(pair, learned));
            renderings = learned;
        }
        return renderings.getOrDefault(key(term), Set.of()).stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    private static void learn(Pair pair, Map<String, Set<String>> learned) {
        add(pair.source(), pair.translation(), learned);
        if (!pair.source().contains("</") && !pair.source().contains("[/")) {
            return;
        }
        var source = new Atoms(pair.source(), Syntax.ANY);
        var translation = new Atoms(pair.translation(), Syntax.ANY);
        for (int opener : source.all(Kind.OPENER)) {
            List<Integer> own = translation.marks(source.get(opener).key());
            if (source.marks(source.get(opener).key()).size() == 1
                    && own.size() == 1
                    && translation.get(own.get(0)).is(Kind.OPENER)) {
                add(
                        source.between(opener, source.partner(opener)),
                        translation.between(own.get(0), translation.partner(own.get(0))),
                        learned);
            }
        }
    }

    private static void add(String term, String rendering, Map<String, Set<String>> learned) {
        if (term.length() <= LONGEST && !rendering.isBlank()) {
            learned.computeIfAbsent(key(term), key -> new TreeSet<>()).add(rendering.strip());
        }
    }

    private static String key(String term) {
        return term.strip().toLowerCase(Locale.ROOT);
    }
}
