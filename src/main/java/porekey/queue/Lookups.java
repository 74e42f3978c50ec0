package porekey.queue;

import java.util.List;
import porekey.check.Finding;
import porekey.formats.po.Quote;
import porekey.match.Unit;
import porekey.problem.Rejection;
import porekey.rekey.Result;
import porekey.rekey.decision.Corrections;
import porekey.rekey.decision.Item;

/** Finds what a request names in a result, or rejects the request. */
public final class Lookups {
    private Lookups() {}

    public static Unit entry(Result result, int item) {
        if (item < 0 || item >= result.size()) {
            throw Rejection.notFound(
                    "This run has no item " + item + ". Its items are 0 to " + (result.size() - 1) + ".");
        }
        return result.entries().get(item);
    }

    public static Item item(Result result, int item) {
        entry(result, item);
        return result.item(item);
    }

    /** What the checks say of a translation that has not been decided on yet. */
    public static List<Finding> findings(Result result, int item, String path, List<String> forms) {
        entry(result, item);
        return result.file(path)
                .orElseThrow(() -> Rejection.invalid(Quote.of(path) + " is no file of this run."))
                .check(
                        item,
                        Corrections.withSourceLineEnds(forms, result.slot(item).message()));
    }
}
