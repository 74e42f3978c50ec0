package porekey.match.place;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the locations in {@code #:} lines. gettext puts spaces between locations, Unreal has them inside, and editors
 * break lines at either. So a word starts a new location only if it looks like the start of one.
 */
public final class References {
    // gettext puts a file name that has spaces between these.
    private static final String NAME_OPENS = "\u2068";
    private static final String NAME_CLOSES = "\u2069";

    private References() {}

    public static List<String> locations(List<String> lines) {
        if (lines.isEmpty()
                || (lines.size() == 1
                        && lines.get(0).indexOf(' ') < 0
                        && !lines.get(0).isEmpty())) {
            return lines;
        }
        var locations = new ArrayList<String>();
        for (String line : lines) {
            for (String word : line.split(" ", -1)) {
                int last = locations.size() - 1;
                if (!word.isEmpty() && last >= 0 && continues(locations.get(last), word)) {
                    locations.set(last, locations.get(last) + ' ' + word);
                } else if (!word.isEmpty()) {
                    locations.add(word);
                }
            }
        }
        locations.replaceAll(location -> location.replace(NAME_OPENS, "").replace(NAME_CLOSES, ""));
        return List.copyOf(locations);
    }

    private static boolean continues(String location, String word) {
        if (location.startsWith(NAME_OPENS) && !location.contains(NAME_CLOSES)) {
            return true;
        } else if (word.startsWith("/")
                || word.startsWith(NAME_OPENS)
                || Place.of(location).hasLine()) {
            return false;
        }
        return location.startsWith("/") || (word.indexOf('/') < 0 && word.indexOf('.') < 0 && word.indexOf(':') < 0);
    }
}
