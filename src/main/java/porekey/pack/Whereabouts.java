package porekey.pack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.history.History;
import porekey.history.KnownEntry;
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
        var heirs = new HashMap<Integer, List<Integer>>();
        for (int item = 0; item < live.size(); item++) {
            for (int version : twinsItMayBe(live.get(item))) {
                heirs.computeIfAbsent(version, unused -> new ArrayList<>()).add(item);
            }
        }
        itemsByVersion.putAll(heirs);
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

    /** The versions with its source that have left, and whose texts it reads. */
    private List<Integer> twinsItMayBe(KnownEntry entry) {
        return history.linksToRead(entry.version()).stream()
                .flatMap(link -> Stream.concat(
                        link.link().candidates().stream().map(each -> history.entry(each.old())),
                        link.twins().stream()))
                .filter(old -> old.unit().sameSource(entry.unit()) && !itemsByVersion.containsKey(old.version()))
                .map(KnownEntry::version)
                .distinct()
                .toList();
    }
}
