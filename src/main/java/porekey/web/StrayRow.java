package porekey.web;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.history.Offer;
import porekey.match.Unit;
import porekey.queue.Stray;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;
import porekey.web.text.Tongue;

/**
 * An orphan with one of its translations.
 *
 * @param others how many more outputs have one
 */
public record StrayRow(String candidate, Unit entry, Tongue tongue, Offer offer, int others) {

    public static StrayRow of(Stray stray, Result result, @Nullable FileResult preferred) {
        String path = preferred != null && stray.offers().containsKey(preferred.path())
                ? preferred.path()
                : stray.offers().keySet().iterator().next();
        return new StrayRow(
                stray.candidate(),
                stray.entry(),
                Tongue.of(result.file(path).orElseThrow()),
                Objects.requireNonNull(stray.offers().get(path)),
                stray.offers().size() - 1);
    }
}
