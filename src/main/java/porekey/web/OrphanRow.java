package porekey.web;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.history.OfferedText;
import porekey.match.Unit;
import porekey.queue.OrphanItem;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;
import porekey.web.text.OutputLabel;

/**
 * An orphan with one of its translations.
 *
 * @param others how many more outputs have one
 */
public record OrphanRow(String candidate, Unit entry, OutputLabel output, OfferedText offer, int others) {

    public static OrphanRow of(OrphanItem orphanItem, Result result, @Nullable FileResult preferred) {
        String path = preferred != null && orphanItem.offers().containsKey(preferred.path())
                ? preferred.path()
                : orphanItem.offers().keySet().iterator().next();
        return new OrphanRow(
                orphanItem.candidate(),
                orphanItem.entry(),
                OutputLabel.of(result.file(path).orElseThrow()),
                Objects.requireNonNull(orphanItem.offers().get(path)),
                orphanItem.offers().size() - 1);
    }
}
