package porekey.history.record;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.OfferedText;
import porekey.history.state.Moment;
import porekey.history.state.Timeline;

/**
 * What a drop was made from.
 *
 * @param upload the one that it came with or stood after
 * @param lastAsNear the upload of the latest base that is just as near
 * @param texts by version; null for none
 * @param rivals by version, the texts that were in conflict with those
 * @param export the one whose keys it has; negative if that is not known
 */
record Base(
        int upload,
        int lastAsNear,
        int export,
        IntFunction<@Nullable Translation> texts,
        IntFunction<List<OfferedText>> rivals) {
    static final Base NONE = new Base(Integer.MAX_VALUE, Integer.MAX_VALUE, -1, version -> null, version -> List.of());

    /** The output as it stood after that upload and the decisions that followed it. */
    static Base after(int upload, Timeline timeline) {
        var moment = new Moment(upload, Long.MAX_VALUE);
        return new Base(
                upload,
                upload,
                -1,
                version -> timeline.at(moment, version),
                version -> timeline.rivalsAt(moment, version));
    }

    @Nullable
    Translation of(int version) {
        return texts.apply(version);
    }

    boolean hasRival(int version, Translation text) {
        List<OfferedText> all = rivals.apply(version);
        return !all.isEmpty() && all.stream().anyMatch(rival -> Forms.identical(rival.translation(), text));
    }

    /** Whether the sender has surely not seen that drop. */
    boolean predates(DropRecord drop) {
        return drop.upload() > lastAsNear;
    }
}
