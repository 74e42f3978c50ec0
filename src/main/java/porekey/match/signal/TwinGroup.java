package porekey.match.signal;

import java.util.ArrayList;
import java.util.List;
import porekey.match.Twins;

/** The new and the old entries that have one source; neither list is empty. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and there may be a million
public record TwinGroup(int[] fresh, int[] old) {

    /** In the order of the new file. */
    public static List<TwinGroup> all(Twins oldTwins, Twins freshTwins) {
        var groups = new ArrayList<TwinGroup>();
        for (int group = 0; group < freshTwins.groups(); group++) {
            int[] fresh = freshTwins.members(group);
            int[] old = oldTwins.of(freshTwins.units().get(fresh[0]).text());
            if (old.length > 0) {
                groups.add(new TwinGroup(fresh, old));
            }
        }
        return groups;
    }

    public boolean isUnique() {
        return fresh.length == 1 && old.length == 1;
    }
}
