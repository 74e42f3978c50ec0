package porekey.queue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import porekey.history.OfferedText;
import porekey.history.state.Outcome;
import porekey.match.Unit;
import porekey.rekey.Result;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;

/** What a search reads of an item besides its entry and its outputs: old sources, and every candidate's translation. */
final class OldTexts {
    private OldTexts() {}

    /** A settled item has only the sources that its translations were written for. */
    static List<String> of(Result result, int item, List<FileResult> files) {
        var texts = new LinkedHashSet<String>();
        for (FileResult file : files) {
            Cell cell = file.cell(item);
            // Only a person finishes a text of another source, and a search would visit every other origin in vain.
            OfferedText origin =
                    cell.outcome().translated() && cell.outcome() != Outcome.REVIEWED ? null : cell.origin();
            if (origin != null) {
                addSource(origin.entry(), texts);
            }
        }
        if (result.isPending(item)) {
            for (ItemCandidate candidate : result.candidates(item)) {
                addSource(candidate.entry(), texts);
                files.forEach(file -> texts.addAll(candidate.forms(file.path())));
            }
        }
        texts.remove(result.entries().get(item).source());
        return List.copyOf(texts);
    }

    private static void addSource(Unit entry, Set<String> texts) {
        texts.add(entry.source());
        if (entry.plural() != null) {
            texts.add(entry.plural());
        }
    }
}
