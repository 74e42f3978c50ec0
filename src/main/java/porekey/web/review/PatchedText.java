package porekey.web.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.check.Finding;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Suggestion;
import porekey.web.text.MarkedChange;
import porekey.web.text.OutputLabel;

/**
 * A suggestion's patch beside the text that it was made from, with the change marked in both.
 *
 * @param onlyRemoves whether the patched text has nothing to mark
 */
public record PatchedText(
        List<String> forms, boolean whole, MarkedChange change, boolean onlyRemoves, List<Finding> findings) {
    /** Null where the patch changes nothing. */
    static @Nullable PatchedText of(@Nullable Suggestion suggestion, FileResult file, int item) {
        if (suggestion == null || !suggestion.isPatched()) {
            return null;
        }
        List<String> forms = suggestion.patch().forms();
        MarkedChange change = MarkedChange.ofTranslations(suggestion.unpatched(), forms, OutputLabel.of(file));
        return new PatchedText(forms, suggestion.patch().whole(), change, !change.adds(), file.check(item, forms));
    }
}
