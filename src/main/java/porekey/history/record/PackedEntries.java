package porekey.history.record;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import porekey.formats.po.PackMark;
import porekey.history.Export;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.match.Unit;

/** Finds the entries of a returned pack among those that the history knows, by their marks and not by their looks. */
public final class PackedEntries {
    private static final int DIGEST_LENGTH = 8;
    /** What spreadsheets and CAT tools do not hand back as they got it. */
    private static final Pattern FRAGILE = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\ufffe\\uffff]+");

    private PackedEntries() {}

    /** It stands in packs that are out, so it must never change. */
    public static String digest(Unit entry) {
        return Forms.digest(entry.key(), List.of(entry.catalog(), entry.text())).substring(0, DIGEST_LENGTH);
    }

    /**
     * By position in the drop, in order. An entry whose source is not the one that went out under its mark is left out: its row
     * has slipped, or someone has typed over it.
     */
    static Map<Integer, KnownEntry> find(History history, Export drop, Map<Integer, PackMark> marks) {
        if (marks.isEmpty()) {
            return Map.of();
        }
        Set<Integer> strings = marks.values().stream().map(PackMark::string).collect(Collectors.toSet());
        var byDigest = new HashMap<String, List<KnownEntry>>();
        for (KnownEntry known : history.entries()) {
            Unit unit = known.unit();
            if (!unit.obsolete()
                    && (strings.contains(history.stringOf(known.version()))
                            || drop.twins().count(unit.text()) > 0)) {
                byDigest.computeIfAbsent(digest(unit), unused -> new ArrayList<>(1))
                        .add(known);
            }
        }
        var found = new TreeMap<Integer, KnownEntry>();
        var taken = new BitSet();
        marks.forEach((position, mark) -> {
            List<KnownEntry> alike = byDigest.getOrDefault(mark.digest(), List.of()).stream()
                    .filter(known -> sturdy(known.unit()).equals(sturdy(drop.unit(position))))
                    .toList();
            List<KnownEntry> own = alike.stream()
                    .filter(known -> history.stringOf(known.version()) == mark.string())
                    .toList();
            // The command line's history is new for each call, and so are its ids. There the digest has to do.
            List<KnownEntry> fitting = own.isEmpty() || mark.pack() == 0 ? alike : own;
            if (fitting.stream().map(KnownEntry::version).distinct().count() == 1
                    && !taken.get(fitting.get(0).version())) {
                taken.set(fitting.get(0).version());
                found.put(position, fitting.get(fitting.size() - 1));
            }
        });
        return found;
    }

    private static String sturdy(Unit entry) {
        return FRAGILE.matcher(entry.text()).replaceAll("");
    }
}
