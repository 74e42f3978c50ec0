package porekey.web.review;

import io.quarkus.qute.RawString;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.queue.ReferenceTexts;
import porekey.rekey.Result;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.FileResult;
import porekey.web.text.OutputLabel;

/** Gives sources in the reference language. Without one, or without a translation, the answer is null. */
record ReferenceReader(Result result, @Nullable FileResult file) {

    @Nullable
    OutputLabel output() {
        return file == null ? null : OutputLabel.of(file);
    }

    @Nullable
    RawString gloss(int item) {
        return file == null ? null : shown(file.cell(item).forms());
    }

    @Nullable
    RawString gloss(int item, ItemCandidate candidate) {
        if (file == null) {
            return null;
        }
        // A reviewer for some languages gets candidates with those texts alone.
        ItemCandidate read = result.files().contains(file)
                ? candidate
                : result.whole().unproposed(item, candidate.id()).orElse(candidate);
        return shown(read.forms(file.path()));
    }

    @Nullable
    RawString gloss(Unit entry) {
        return file == null ? null : shown(ReferenceTexts.lookUp(result, file, entry.source()));
    }

    /** For a list, where a pending entry's best candidate is better than nothing. */
    @Nullable
    RawString hint(int item) {
        return file == null ? null : shown(file.cell(item).formsOrCandidate());
    }

    private @Nullable RawString shown(List<String> forms) {
        return file == null || forms.isEmpty() ? null : OutputLabel.of(file).show(forms.subList(0, 1));
    }
}
