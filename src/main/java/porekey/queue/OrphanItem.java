package porekey.queue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.history.OfferedText;
import porekey.match.Unit;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Orphan;
import porekey.request.Page;
import porekey.request.Paging;

/**
 * An orphaned entry, for all the outputs that have no place for it.
 *
 * @param candidate its id, which a decision on any item can name
 * @param offers by path
 */
public record OrphanItem(String candidate, Unit entry, Map<String, OfferedText> offers) {

    /**
     * Searches the orphans of the filter's outputs for its text.
     *
     * @param like an entry whose source the best results resemble; without it they keep their files' order
     */
    public static Page<OrphanItem> search(Result result, Filter filter, @Nullable Unit like, Paging paging) {
        var byId = new LinkedHashMap<String, OrphanItem>();
        for (FileResult file : filter.files(result)) {
            for (Orphan orphan : file.orphans()) {
                byId.computeIfAbsent(
                                orphan.candidate(),
                                id -> new OrphanItem(id, orphan.offer().entry(), new LinkedHashMap<>()))
                        .offers
                        .putIfAbsent(file.path(), orphan.offer());
            }
        }
        SearchTerm searchTerm = filter.text() == null ? null : new SearchTerm(filter.text());
        List<OrphanItem> found = byId.values().stream()
                .filter(orphanItem -> searchTerm == null || orphanItem.has(searchTerm))
                .filter(orphanItem ->
                        filter.folder() == null || LocationFolders.holds(filter.folder(), orphanItem.entry))
                .toList();
        List<OrphanItem> ordered = like == null ? found : mostAlikeFirst(found, like.source());
        return paging.byPosition(ordered);
    }

    private boolean has(SearchTerm searchTerm) {
        return searchTerm.in(entry)
                || offers.values().stream()
                        .anyMatch(offer -> searchTerm.in(offer.translation().forms()));
    }

    private static List<OrphanItem> mostAlikeFirst(List<OrphanItem> orphanItems, String source) {
        record Ranked(OrphanItem orphanItem, double likeness) {}
        int[] wanted = pairs(source);
        return orphanItems.stream()
                .map(orphanItem -> {
                    int[] own = pairs(orphanItem.entry.source());
                    long shared = Arrays.stream(own)
                            .filter(pair -> Arrays.binarySearch(wanted, pair) >= 0)
                            .count();
                    return new Ranked(orphanItem, (double) shared / (Math.max(own.length, wanted.length) + 1));
                })
                .sorted(Comparator.comparingDouble(Ranked::likeness).reversed())
                .map(Ranked::orphanItem)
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
