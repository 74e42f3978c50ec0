package porekey.queue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import porekey.match.Unit;
import porekey.rekey.Result;

/** The folders of the entries' locations. */
public final class LocationFolders {
    private static final int OFFERED = 150;

    private LocationFolders() {}

    /** Those worth offering in a filter, in alphabetical order. */
    public static List<String> of(Result result) {
        return RunIndex.of(result).folders(result);
    }

    static boolean holds(String folder, Unit entry) {
        for (String location : entry.locations()) {
            if (location.startsWith(folder)
                    && (isSeparator(folder, folder.length() - 1) || isSeparator(location, folder.length()))) {
                return true;
            }
        }
        return false;
    }

    static List<String> largest(List<Unit> entries) {
        var sizes = new HashMap<String, Integer>();
        for (Unit entry : entries) {
            String location =
                    entry.locations().isEmpty() ? "" : entry.locations().get(0);
            for (int end = 1; end < location.length(); end++) {
                if (isSeparator(location, end)) {
                    sizes.merge(location.substring(0, end), 1, Integer::sum);
                }
            }
        }
        return sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(OFFERED)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    private static boolean isSeparator(String path, int at) {
        return path.startsWith("/", at) || path.startsWith("\\", at);
    }
}
