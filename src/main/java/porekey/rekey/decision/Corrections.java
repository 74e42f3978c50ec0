package porekey.rekey.decision;

import java.nio.charset.StandardCharsets;
import java.util.List;
import porekey.rekey.output.FileResult;

/** Refuses a typed text that its output could not hold, or that porekey could not read back from it. */
final class Corrections {
    private Corrections() {}

    static void check(int item, FileResult file, List<String> forms, int longest) {
        int count = file.target().formCount(item, forms);
        String where = " in its translation for " + file.path();
        if (forms.size() != count) {
            throw new BadChoice(
                    item, "needs " + count + (count == 1 ? " form" : " forms") + where + ", not " + forms.size() + ".");
        }
        for (String form : forms) {
            if (form == null || form.isEmpty()) {
                throw new BadChoice(item, "has an empty text" + where + ". To leave it untranslated, reject it.");
            } else if (form.length() > longest || form.getBytes(StandardCharsets.UTF_8).length > longest) {
                throw new BadChoice(
                        item,
                        "has a text of more than " + longest + " bytes" + where
                                + ", which is the limit for one string.");
            } else if (form.indexOf('\0') >= 0
                    || form.indexOf('\4') >= 0
                    || !StandardCharsets.UTF_8.newEncoder().canEncode(form)) {
                throw new BadChoice(
                        item, "has a NUL, an EOT or half a character" + where + ", which no catalog can hold.");
            }
        }
    }
}
