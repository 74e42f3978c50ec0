package porekey.history.state;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.DeliveredText;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.OfferedText;
import porekey.history.Reason;

/**
 * A delivered text as one scope sees it.
 *
 * @param sequence the upload that first brought it. It keeps that place when a later drop repeats it, since whoever
 *     decided in between had seen it.
 */
record ArrivedText(
        int sequence,
        OfferedText offer,
        @Nullable Translation base,
        @Nullable Reason question) {

    static ArrivedText of(DeliveredText text) {
        return new ArrivedText(text.drop().upload(), text.offer(), text.base(), text.question());
    }

    DropRecord drop() {
        return Objects.requireNonNull(offer.drop());
    }

    boolean isFinishedByATranslator() {
        return drop().isDelivery() && offer.translation().finished();
    }

    boolean baseHas(@Nullable OfferedText text) {
        return text != null && base != null && Forms.identical(text.translation(), base);
    }
}
