package porekey.match;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The entries of one export, grouped by source text. */
public final class Twins {
    private static final int[] NONE = {};

    private final Map<String, Integer> groups;
    private final List<Unit> units;
    private final int[] starts;
    private final int[] members;

    public Twins(List<Unit> units) {
        this.units = units;
        groups = new HashMap<>(units.size() * 4 / 3 + 1);
        int[] groupOf = new int[units.size()];
        for (int i = 0; i < groupOf.length; i++) {
            Integer known = groups.putIfAbsent(units.get(i).text(), groups.size());
            groupOf[i] = known == null ? groups.size() - 1 : known;
        }
        starts = new int[groups.size() + 1];
        for (int group : groupOf) {
            starts[group + 1]++;
        }
        for (int group = 0; group < groups.size(); group++) {
            starts[group + 1] += starts[group];
        }
        members = new int[groupOf.length];
        int[] next = starts.clone();
        for (int i = 0; i < groupOf.length; i++) {
            members[next[groupOf[i]]++] = i;
        }
    }

    /** The positions of the entries with this {@link Unit#text()}, in order. */
    public int[] of(String text) {
        Integer group = groups.get(text);
        return group == null ? NONE : members(group);
    }

    public int[] first(String text, int most) {
        Integer group = groups.get(text);
        return group == null
                ? NONE
                : Arrays.copyOfRange(members, starts[group], Math.min(starts[group + 1], starts[group] + most));
    }

    public List<Unit> units() {
        return units;
    }

    /** Groups are numbered in the order of their first entries. */
    public int groups() {
        return groups.size();
    }

    public int[] members(int group) {
        return Arrays.copyOfRange(members, starts[group], starts[group + 1]);
    }

    public int count(String text) {
        Integer group = groups.get(text);
        return group == null ? 0 : starts[group + 1] - starts[group];
    }
}
