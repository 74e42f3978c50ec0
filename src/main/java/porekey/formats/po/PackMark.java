package porekey.formats.po;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What each entry of a vendor pack says about itself, in one line such as {@code porekey:game:3:1742:9f3c1d2a:de:de/Game.po}.
 * Every entry has all of it, since tools replace headers, rename files and keep only one sheet.
 *
 * @param pack its number in the project; 0 for a pack that no service made
 * @param string the id of the entry's string
 * @param digest of the entry's catalog, key and source when it went out
 * @param language empty if the output has none
 * @param path that of the output
 */
public record PackMark(String project, int pack, int string, String digest, String language, String path) {
    public static final String START = "porekey:";

    private static final Pattern LINE =
            Pattern.compile(START + "([^:]*):(\\d{1,9}):(\\d{1,9}):(\\p{XDigit}+):([\\w-]*):(.+)");

    /** Null for any other line. */
    public static @Nullable PackMark parse(String line) {
        if (!line.contains(START)) {
            return null;
        }
        Matcher parts = LINE.matcher(line.strip());
        return parts.matches()
                ? new PackMark(
                        parts.group(1),
                        Integer.parseInt(parts.group(2)),
                        Integer.parseInt(parts.group(3)),
                        parts.group(4),
                        parts.group(5),
                        parts.group(6))
                : null;
    }

    public String line() {
        return START + project + ":" + pack + ":" + string + ":" + digest + ":" + language + ":" + path;
    }
}
