package porekey.history;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;

/**
 * What a drop had for one version. It is recorded only where it differs from the drop's base or from the drop before,
 * so a later drop that has the version and no text of its own had this one.
 *
 * @param base the text in the drop's base; null if that had none
 * @param question set by an upgrade, where release 1.0 was asking about this text
 * @param earlier the one before, for the same version and output
 */
public record DeliveredText(
        OfferedText offer,
        @Nullable Translation base,
        @Nullable Reason question,
        @Nullable DeliveredText earlier) {

    public DropRecord drop() {
        return Objects.requireNonNull(offer.drop());
    }

    public Translation translation() {
        return offer.translation();
    }
}
