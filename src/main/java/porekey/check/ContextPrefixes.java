package porekey.check;

import java.util.List;
import porekey.markup.ContextPrefix;

/** A context such as Wesnoth's {@code female^} that was copied or translated, and which the player would then read. */
final class ContextPrefixes implements Check {
    @Override
    public void run(TranslatedForm form, List<Finding> findings) {
        String prefix = ContextPrefix.of(form.text());
        if (!prefix.isEmpty() && !ContextPrefix.of(form.source()).isEmpty()) {
            findings.add(
                    form.finding("context", "starts with " + prefix + ", a context that only the source may have"));
        }
    }
}
