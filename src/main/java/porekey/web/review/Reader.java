package porekey.web.review;

import io.quarkus.qute.RawString;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.queue.Glossary;
import porekey.rekey.Result;
import porekey.rekey.decision.Option;
import porekey.rekey.output.FileResult;
import porekey.web.text.Tongue;

/** Gives sources in the reference language. Without one, or without a translation, the answer is null. */
record Reader(Result result, @Nullable FileResult file) {

    @Nullable
    Tongue tongue() {
        return file == null ? null : Tongue.of(file);
    }

    @Nullable
    RawString gloss(int item) {
        return file == null ? null : shown(file.cell(item).forms());
    }

    @Nullable
    RawString gloss(int item, Option option) {
        if (file == null) {
            return null;
        }
        // A reviewer for some languages gets candidates with those texts alone.
        Option read = result.files().contains(file)
                ? option
                : result.whole().unproposed(item, option.id()).orElse(option);
        return shown(read.forms(file.path()));
    }

    @Nullable
    RawString gloss(Unit entry) {
        return file == null ? null : shown(Glossary.lookUp(result, file, entry.source()));
    }

    /** For a list, where a pending entry's best candidate is better than nothing. */
    @Nullable
    RawString hint(int item) {
        return file == null ? null : shown(file.cell(item).formsOrCandidate());
    }

    private @Nullable RawString shown(List<String> forms) {
        return file == null || forms.isEmpty() ? null : Tongue.of(file).show(forms.subList(0, 1));
    }
}
