package porekey.history.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.match.Unit;

/** An export whose entries are being given their versions. */
final class ExportDraft {
    private final History history;
    private final Export export;
    private final int[] versions;
    private final BitSet used = new BitSet();
    private @Nullable Map<String, List<KnownEntry>> namesakes;

    ExportDraft(History history, Export export) {
        this.history = history;
        this.export = export;
        versions = new int[export.size()];
        Arrays.fill(versions, -1);
    }

    /** The entries with this one's key and source that the history has, oldest first. */
    List<KnownEntry> known(int index) {
        Unit unit = export.unit(index);
        namesakes = namesakes == null ? namesakes(history, export) : namesakes;
        List<KnownEntry> named = namesakes.getOrDefault(unit.key(), List.of());
        return named.isEmpty()
                ? named
                : named.stream()
                        .filter(entry ->
                                entry.unit().sameSource(unit) && !entry.unit().isInAnotherCatalogThan(unit))
                        .toList();
    }

    /** Negative while it has none. */
    int version(int index) {
        return versions[index];
    }

    boolean has(int version) {
        return used.get(version);
    }

    /** False if the entry has a version already, or another entry has this one. */
    boolean assign(int index, int version) {
        if (versions[index] >= 0 || used.get(version)) {
            return false;
        }
        versions[index] = version;
        used.set(version);
        return true;
    }

    /** Every entry must have its version by now. */
    KnownExport finish(int upload, boolean build) {
        int id = history.exports().size();
        var entries = new KnownEntry[versions.length];
        var positions = new int[history.versions().size()];
        for (int i = 0; i < versions.length; i++) {
            positions[versions[i]] = i;
        }
        history.entries().parallelStream()
                .filter(known -> used.get(known.version()) && known.isSpeltAs(export, positions[known.version()]))
                .forEachOrdered(known -> {
                    int position = positions[known.version()];
                    entries[position] = Objects.requireNonNullElse(entries[position], known);
                });
        for (int i = 0; i < entries.length; i++) {
            if (entries[i] == null) {
                entries[i] =
                        history.addEntry(versions[i], id, i, export.messages().get(i), export.unit(i));
            }
        }
        return history.addExport(upload, build, List.of(entries));
    }

    private static Map<String, List<KnownEntry>> namesakes(History history, Export export) {
        var namesakes = new HashMap<String, List<KnownEntry>>();
        for (KnownEntry entry : history.entries()) {
            if (export.hasKey(entry.unit().key())) {
                namesakes
                        .computeIfAbsent(entry.unit().key(), key -> new ArrayList<>(1))
                        .add(entry);
            }
        }
        return namesakes;
    }
}
