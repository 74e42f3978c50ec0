package porekey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.po.Dialect;
import porekey.po.Message;

/** Compares a translation with the source that it is written for. */
public final class Checks {
    private Checks() {}

    /** @param pluralCount the number of forms that the language has, where its header says so */
    public static List<Finding> run(
            Dialect dialect, Message message, List<String> forms, @Nullable Integer pluralCount) {
        var findings = new ArrayList<Finding>();
        if (message.plural() != null && pluralCount != null && forms.size() != pluralCount) {
            findings.add(new Finding("plural-forms", "has " + forms.size() + " plural forms, not " + pluralCount));
        }
        return findings;
    }
}
