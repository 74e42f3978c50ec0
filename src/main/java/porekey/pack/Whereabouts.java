package porekey.pack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.StringLink;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;

/** Tells what has become, in one output's latest build, of the entries that once went out. */
public final class Whereabouts {
    private final History history;
    private final int output;
    private final @Nullable FileResult file;
    private final List<KnownEntry> live;
    private final Map<Integer, List<Integer>> itemsByVersion = new HashMap<>();
    private final Map<Integer, Integer> itemByString = new HashMap<>();

    /** The latest run may lack the output, or have been deleted. Then only the history's last build is known. */
    public Whereabouts(History history, @Nullable Result latest, int output) {
        this.history = history;
        this.output = output;
        FileResult own = latest == null
                ? null
                : latest.files().stream()
                        .filter(each -> each.output() == output)
                        .findFirst()
                        .orElse(null);
        file = own;
        live = own == null
                ? history.export(history.upload(history.lastUpload()).editedBuild())
                        .entries()
                : IntStream.range(0, own.target().fresh().size())
                        .mapToObj(own.target()::entry)
                        .toList();
        for (int item = 0; item < live.size(); item++) {
            itemsByVersion.put(live.get(item).version(), List.of(item));
            itemByString.put(history.stringOf(live.get(item).version()), item);
        }
        itemsByVersion.putAll(heirs());
    }

    History history() {
        return history;
    }

    int output() {
        return output;
    }

    @Nullable
    FileResult file() {
        return file;
    }

    /** The item that a version is now; several, if new keys have left it unsure among its twins; none if it has left. */
    public List<Integer> items(int version) {
        return itemsByVersion.getOrDefault(version, List.of());
    }

    /** The entry that the version's string is now, under whatever source. */
    @Nullable
    KnownEntry successor(int version) {
        Integer item = itemByString.get(history.stringOf(version));
        return item == null ? null : live.get(item);
    }

    /** For each version that has left, the items with its source that read its texts. */
    private Map<Integer, List<Integer>> heirs() {
        // Twins share their list, so a thousand of them cost a thousand steps and not a million.
        var itemsByTwins = new IdentityHashMap<List<KnownEntry>, List<Integer>>();
        for (int item = 0; item < live.size(); item++) {
            for (StringLink link : history.linksToRead(live.get(item).version())) {
                List<KnownEntry> twins = link.twins().isEmpty()
                        ? link.link().candidates().stream()
                                .map(each -> history.entry(each.old()))
                                .toList()
                        : link.twins();
                itemsByTwins.computeIfAbsent(twins, unused -> new ArrayList<>()).add(item);
            }
        }
        var heirs = new HashMap<Integer, List<Integer>>();
        itemsByTwins.forEach((twins, items) -> twins.stream()
                .filter(old -> !itemsByVersion.containsKey(old.version())
                        && old.unit().sameSource(live.get(items.get(0)).unit()))
                .forEach(old -> heirs.merge(
                        old.version(),
                        items,
                        (some, more) -> Stream.concat(some.stream(), more.stream())
                                .distinct()
                                .sorted()
                                .toList())));
        return heirs;
    }
}
