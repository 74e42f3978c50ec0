package porekey.match;

import java.util.List;

/**
 * How one old export relates to a template.
 *
 * @param links one for each live template entry, in order
 * @param limitsHit a sentence for each work limit that sent entries to review
 */
public record Matching(List<Link> links, List<Change> changes, List<String> limitsHit) {

    /**
     * A change that follows a pattern, learned from the anchors.
     *
     * @param field {@code key}, {@code location} or {@code line}
     * @param from for {@code line}, the file
     * @param to for {@code line}, the shift with its sign
     */
    public record Change(String field, String from, String to, int entries) {
        public String describe() {
            String what = field.equals("line")
                    ? "lines in `" + from + "` moved by " + to
                    : (field.equals("key") ? "in keys, `" : "`") + from + "` became `" + to + "`";
            return what + ": " + entries + (entries == 1 ? " entry" : " entries");
        }
    }
}
