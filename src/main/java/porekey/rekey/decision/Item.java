package porekey.rekey.decision;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import porekey.history.Reason;
import porekey.match.Unit;
import porekey.rekey.output.Cell;

/**
 * One template entry, for all languages at once.
 *
 * @param string the id that its string has in every run
 * @param cells by path
 * @param candidates best first
 */
public record Item(
        int id,
        int string,
        Unit entry,
        Map<String, Cell> cells,
        List<ItemCandidate> candidates,
        NeighbourEntries surroundings) {

    /** The paths in which a person must still look, and why. */
    public Map<String, Reason> pending() {
        var pending = new LinkedHashMap<String, Reason>();
        cells.forEach((path, cell) -> {
            if (cell.reason() != null) {
                pending.put(path, cell.reason());
            }
        });
        return pending;
    }
}
