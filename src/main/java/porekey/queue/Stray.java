package porekey.queue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.history.Offer;
import porekey.match.Unit;
import porekey.project.Page;
import porekey.project.Paging;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Orphan;

/**
 * An orphaned entry, for all the outputs that have no place for it.
 *
 * @param candidate its id, which a decision on any item can name
 * @param offers by path
 */
public record Stray(String candidate, Unit entry, Map<String, Offer> offers) {

    /**
     * Searches the orphans of the filter's outputs for its text.
     *
     * @param like an entry whose source the best results resemble; without it they keep their files' order
     */
    public static Page<Stray> search(Result result, Filter filter, @Nullable Unit like, Paging paging) {
        var byId = new LinkedHashMap<String, Stray>();
        for (FileResult file : filter.files(result)) {
            for (Orphan orphan : file.orphans()) {
                byId.computeIfAbsent(
                                orphan.candidate(),
                                id -> new Stray(id, orphan.offer().entry(), new LinkedHashMap<>()))
                        .offers
                        .putIfAbsent(file.path(), orphan.offer());
            }
        }
        Needle needle = filter.text() == null ? null : new Needle(filter.text());
        List<Stray> found = byId.values().stream()
                .filter(stray -> needle == null || stray.has(needle))
                .filter(stray -> filter.folder() == null || Folders.holds(filter.folder(), stray.entry))
                .toList();
        List<Stray> ordered = like == null ? found : mostAlikeFirst(found, like.source());
        return paging.byPosition(ordered);
    }

    private boolean has(Needle needle) {
        return needle.in(entry)
                || offers.values().stream()
                        .anyMatch(offer -> needle.in(offer.translation().forms()));
    }

    private static List<Stray> mostAlikeFirst(List<Stray> strays, String source) {
        record Ranked(Stray stray, double likeness) {}
        int[] wanted = pairs(source);
        return strays.stream()
                .map(stray -> {
                    int[] own = pairs(stray.entry.source());
                    long shared = Arrays.stream(own)
                            .filter(pair -> Arrays.binarySearch(wanted, pair) >= 0)
                            .count();
                    return new Ranked(stray, (double) shared / (Math.max(own.length, wanted.length) + 1));
                })
                .sorted(Comparator.comparingDouble(Ranked::likeness).reversed())
                .map(Ranked::stray)
                .toList();
    }

    /** Pairs of characters, sorted: they compare texts with and without spaces alike. */
    private static int[] pairs(String source) {
        String text = ' ' + source.toLowerCase(Locale.ROOT) + ' ';
        var pairs = new int[text.length() - 1];
        Arrays.setAll(pairs, i -> (text.charAt(i) << 16) | text.charAt(i + 1));
        Arrays.sort(pairs);
        return pairs;
    }
}
