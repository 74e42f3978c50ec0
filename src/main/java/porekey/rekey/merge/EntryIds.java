package porekey.rekey.merge;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import porekey.formats.po.Dialect;
import porekey.formats.po.Message;
import porekey.rekey.input.GettextId;

/** What the game looks an entry up by, and so what may stand only once in a file. */
final class EntryIds {
    private final boolean contextsAreKeys;
    /** As in Unreal's collapsed export, where the context is only a namespace. */
    private final Set<String> sharedContexts = new HashSet<>();

    EntryIds(Dialect dialect, List<MergeSide> sides) {
        contextsAreKeys = dialect != Dialect.GETTEXT;
        for (MergeSide side : sides) {
            var seen = new HashSet<String>();
            for (EntryVariant each : side.live()) {
                String context = each.message().context();
                if (context != null && !seen.add(context)) {
                    sharedContexts.add(context);
                }
            }
        }
    }

    GettextId of(EntryVariant entry) {
        Message message = entry.message();
        boolean keyed = contextsAreKeys && message.context() != null && !sharedContexts.contains(message.context());
        return keyed ? new GettextId(message.context(), "") : GettextId.of(message);
    }
}
