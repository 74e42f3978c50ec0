package porekey.rekey.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import porekey.formats.po.PackMark;
import porekey.formats.po.Translation;
import porekey.history.Export;

/**
 * One language's drops that are linked as one export: a file for each catalog, so that a string which moved is found
 * in the one that it left. A drop that names no catalog is a set of its own.
 */
public record DropSet(List<Drop> files, Export export) {
    /**
     * In the order of their arrival: a catalog's second drop is in the second set.
     *
     * @param joined remembers the exports, so that languages with equal entries share one
     */
    public static List<DropSet> of(List<Drop> drops, Map<List<Export>, Export> joined) {
        var groups = new ArrayList<Map<String, Drop>>();
        int open = 0;
        for (Drop drop : drops) {
            String catalog = drop.delivery().catalog();
            int group = catalog.isEmpty() ? groups.size() : open;
            while (group < groups.size() && groups.get(group).containsKey(catalog)) {
                group++;
            }
            if (group == groups.size()) {
                groups.add(new TreeMap<>());
            }
            groups.get(group).put(catalog, drop);
            open = catalog.isEmpty() ? groups.size() : open;
        }
        return groups.stream()
                .map(group -> new DropSet(
                        List.copyOf(group.values()),
                        joined.computeIfAbsent(
                                group.values().stream().map(Drop::export).toList(), Export::joined)))
                .toList();
    }

    /** Those of returned packs, by position in the export. */
    public Map<Integer, PackMark> marks() {
        var marks = new TreeMap<Integer, PackMark>();
        int first = 0;
        for (Drop drop : files) {
            int offset = first;
            drop.marks().forEach((position, mark) -> marks.put(offset + position, mark));
            first += drop.export().size();
        }
        return marks;
    }

    /** The positions of the damaged entries that have lost their source. */
    public BitSet sourceless() {
        var sourceless = new BitSet();
        int position = 0;
        for (Drop drop : files) {
            for (Translation text : drop.translations()) {
                if (text.damage() != null && export.unit(position).source().isEmpty()) {
                    sourceless.set(position);
                }
                position++;
            }
        }
        return sourceless;
    }
}
