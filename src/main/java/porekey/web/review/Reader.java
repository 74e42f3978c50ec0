package porekey.web.review;

import io.quarkus.qute.RawString;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.po.Translation;
import porekey.queue.Glossary;
import porekey.rekey.FileResult;
import porekey.rekey.Offer;
import porekey.rekey.Option;
import porekey.rekey.Result;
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
    RawString gloss(Option option) {
        Translation translation = file == null ? null : option.translations().get(file.path());
        return translation == null ? null : shown(translation.forms());
    }

    @Nullable
    RawString gloss(Unit entry) {
        return file == null ? null : shown(Glossary.lookUp(result, file, entry.source()));
    }

    /** For a list, where a pending entry's best candidate is better than nothing. */
    @Nullable
    RawString hint(int item) {
        Offer origin = file == null || !file.cell(item).pending()
                ? null
                : file.cell(item).origin();
        return origin == null ? gloss(item) : shown(origin.translation().forms());
    }

    private @Nullable RawString shown(List<String> forms) {
        return file == null || forms.isEmpty() ? null : Tongue.of(file).show(forms.subList(0, 1));
    }
}
