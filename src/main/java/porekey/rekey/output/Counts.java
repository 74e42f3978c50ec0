package porekey.rekey.output;

import java.util.LinkedHashMap;
import java.util.Map;
import porekey.history.state.Outcome;

/**
 * The totals of one output. The six outcomes add up to the template's entries.
 *
 * @param orphaned translated drop entries that are written nowhere, candidates that are held back among them
 * @param fuzzy written translations that carry a translator's flag
 * @param retranslate untranslated entries that a person sent back
 * @param identical written translations that equal their source
 * @param findings written translations that fail a check
 */
public record Counts(
        int kept,
        int rekeyed,
        int reused,
        int reviewed,
        int pending,
        int untranslated,
        int orphaned,
        int fuzzy,
        int retranslate,
        int identical,
        int findings) {

    static Counts of(Cell[] cells, int orphaned) {
        var outcomes = new int[Outcome.values().length];
        int fuzzy = 0;
        int retranslate = 0;
        int identical = 0;
        int findings = 0;
        for (Cell cell : cells) {
            outcomes[index(cell.outcome())]++;
            fuzzy += cell.fuzzy() ? 1 : 0;
            retranslate += cell.retranslate() ? 1 : 0;
            identical += cell.identical() ? 1 : 0;
            findings += cell.findings().isEmpty() ? 0 : 1;
        }
        return new Counts(
                outcomes[0],
                outcomes[1],
                outcomes[2],
                outcomes[3],
                outcomes[4],
                outcomes[5],
                orphaned,
                fuzzy,
                retranslate,
                identical,
                findings);
    }

    Counts plus(int times, Counts other) {
        return new Counts(
                kept + times * other.kept,
                rekeyed + times * other.rekeyed,
                reused + times * other.reused,
                reviewed + times * other.reviewed,
                pending + times * other.pending,
                untranslated + times * other.untranslated,
                orphaned + times * other.orphaned,
                fuzzy + times * other.fuzzy,
                retranslate + times * other.retranslate,
                identical + times * other.identical,
                findings + times * other.findings);
    }

    static int index(Outcome outcome) {
        return switch (outcome) {
            case KEPT -> 0;
            case REKEYED -> 1;
            case REUSED -> 2;
            case REVIEWED -> 3;
            case PENDING -> 4;
            case UNTRANSLATED -> 5;
        };
    }

    /** What {@code --strict} fails on. */
    public boolean needsAttention() {
        return pending + fuzzy + retranslate + findings > 0;
    }

    /** By name, in a fixed order. */
    public Map<String, Integer> asMap() {
        var map = new LinkedHashMap<String, Integer>();
        map.put("kept", kept);
        map.put("rekeyed", rekeyed);
        map.put("reused", reused);
        map.put("reviewed", reviewed);
        map.put("pending", pending);
        map.put("untranslated", untranslated);
        map.put("orphaned", orphaned);
        map.put("fuzzy", fuzzy);
        map.put("retranslate", retranslate);
        map.put("identical", identical);
        map.put("findings", findings);
        return map;
    }
}
