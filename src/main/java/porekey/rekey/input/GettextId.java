package porekey.rekey.input;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Message;

/** What gettext allows only once in a file, obsolete entries included. */
public record GettextId(@Nullable String context, String id) {
    public static GettextId of(Message message) {
        return new GettextId(message.context(), message.id());
    }

    // Written out because a record's own methods cost a short run tens of milliseconds to set up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GettextId that && id.equals(that.id) && Objects.equals(context, that.context);
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hashCode(context) + id.hashCode();
    }
}
