package porekey.pack;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import porekey.report.WordCounter;

/**
 * The source words in a pack, by the rate that vendors charge for them. The three add up to all of its words.
 *
 * @param fresh with nothing to start from
 * @param edited with the string's old translation to start from
 * @param repeated in an entry whose source an earlier entry of the file has
 */
public record PackWords(long fresh, long edited, long repeated) {
    static PackWords of(List<PackEntry> entries) {
        long fresh = 0;
        long edited = 0;
        long repeated = 0;
        var seen = new HashSet<List<String>>();
        for (PackEntry entry : entries) {
            String plural = Objects.requireNonNullElse(entry.message().plural(), "");
            int words = WordCounter.count(entry.message().id(), plural);
            if (!seen.add(List.of(entry.message().id(), plural))) {
                repeated += words;
            } else if (entry.start() != null && entry.start().own()) {
                edited += words;
            } else {
                fresh += words;
            }
        }
        return new PackWords(fresh, edited, repeated);
    }

    public long total() {
        return fresh + edited + repeated;
    }

    /** By the names that the API uses. */
    public Map<String, Long> asMap() {
        var map = new LinkedHashMap<String, Long>();
        map.put("new", fresh);
        map.put("edited", edited);
        map.put("repeated", repeated);
        return map;
    }
}
