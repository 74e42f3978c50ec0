package porekey.report;

import java.util.LinkedHashMap;
import java.util.Map;
import porekey.rekey.Result;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;

/**
 * The source words of one output, by the work that they need. The four add up to the template's words.
 *
 * @param fresh untranslated, with nothing to start from
 * @param edited sent back to be retranslated, with an old translation to start from
 * @param saved translated and finished: nobody is paid for them again
 * @param waiting pending or flagged fuzzy, and so not yet one of the others
 */
public record WordCounts(long fresh, long edited, long saved, long waiting) {

    public static WordCounts of(Result result, FileResult file) {
        long fresh = 0;
        long edited = 0;
        long saved = 0;
        long waiting = 0;
        for (ReportRow row : ReportRow.all(result, file)) {
            int words = WordCounter.count(row.source(), row.plural());
            Cell cell = row.cell();
            if (cell.finished()) {
                saved += words;
            } else if (!VendorPack.needsWork(cell)) {
                waiting += words;
            } else if (VendorPack.startingPoint(cell) == null) {
                fresh += words;
            } else {
                edited += words;
            }
        }
        return new WordCounts(fresh, edited, saved, waiting);
    }

    /** By the names that reports use, in a fixed order. */
    public Map<String, Long> asMap() {
        var map = new LinkedHashMap<String, Long>();
        map.put("new", fresh);
        map.put("edited", edited);
        map.put("saved", saved);
        map.put("waiting", waiting);
        return map;
    }
}
