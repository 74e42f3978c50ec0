package porekey.history;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The entries of a build, or of an export that only a drop has shown. No version stands in it twice. */
public final class KnownExport {
    private final int id;
    private final int upload;
    private final boolean build;
    private final List<KnownEntry> entries;
    private final boolean mostlyNew;
    // Weak, since a project has an export for every night and few are in use.
    private WeakReference<Positions> positions = new WeakReference<>(null);

    /** Where each version stands in an export. */
    public static final class Positions {
        /** An export of one catalog among many has few of the versions, and a table of all would cost each as much as the game. */
        private static final int SPARSE = 16;

        private final int[] byVersion;
        private final Map<Integer, Integer> few = new HashMap<>();

        private Positions(List<KnownEntry> entries) {
            int highest = -1;
            for (KnownEntry entry : entries) {
                highest = Math.max(highest, entry.version());
            }
            byVersion = new int[highest / SPARSE > entries.size() ? 0 : highest + 1];
            Arrays.fill(byVersion, -1);
            for (int position = 0; position < entries.size(); position++) {
                if (byVersion.length == 0) {
                    few.put(entries.get(position).version(), position);
                } else {
                    byVersion[entries.get(position).version()] = position;
                }
            }
        }

        /** Negative if the export lacks it. */
        public int of(int version) {
            return version < byVersion.length ? byVersion[version] : few.getOrDefault(version, -1);
        }
    }

    public KnownExport(int id, int upload, boolean build, List<KnownEntry> entries) {
        this.id = id;
        this.upload = upload;
        this.build = build;
        this.entries = entries;
        int added = 0;
        for (KnownEntry entry : entries) {
            added += entry.export() == id ? 1 : 0;
        }
        mostlyNew = added * 2 > entries.size();
    }

    public int id() {
        return id;
    }

    public int upload() {
        return upload;
    }

    public boolean isBuild() {
        return build;
    }

    public List<KnownEntry> entries() {
        return entries;
    }

    /** Whether most of its entries are in no earlier export, as when all keys were regenerated. */
    public boolean isMostlyNew() {
        return mostlyNew;
    }

    public int size() {
        return entries.size();
    }

    public KnownEntry entry(int position) {
        return entries.get(position);
    }

    /** Hold on to it while it is needed. */
    public synchronized Positions positions() {
        Positions known = positions.get();
        if (known == null) {
            known = new Positions(entries);
            positions = new WeakReference<>(known);
        }
        return known;
    }

    public boolean isSpeltAs(Export other) {
        if (other.size() != size()) {
            return false;
        }
        for (int i = 0; i < size(); i++) {
            if (!entry(i).isSpeltAs(other, i)) {
                return false;
            }
        }
        return true;
    }

    /** As the matcher takes it. */
    public Export toExport() {
        return new Export(
                entries.stream().map(KnownEntry::message).toList(),
                entries.stream().map(KnownEntry::unit).toList());
    }
}
