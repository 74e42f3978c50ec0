package porekey.rekey.decision;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import porekey.formats.po.Message;
import porekey.formats.po.Unwritable;
import porekey.rekey.output.FileResult;

/** Fits a typed text to its source, and refuses one that its output could not hold or porekey could not read back. */
public final class Corrections {
    private Corrections() {}

    /** A text field knows only one kind of line break, so a correction takes its source's. */
    public static List<String> withSourceLineEnds(List<String> forms, Message source) {
        if (!source.id().contains("\n")) {
            return forms;
        }
        String lineEnd = source.id().contains("\r\n") ? "\r\n" : "\n";
        // A null is refused later, as an empty text.
        return forms.stream()
                .map(form -> form == null ? "" : form.replace("\r\n", "\n").replace("\n", lineEnd))
                .toList();
    }

    static Map<String, List<String>> withSourceLineEnds(Map<String, List<String>> byPath, Message source) {
        var fitted = new LinkedHashMap<String, List<String>>();
        byPath.forEach((path, forms) -> fitted.put(path, withSourceLineEnds(forms, source)));
        return fitted;
    }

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
            } else if (Unwritable.isIn(form)) {
                throw new BadChoice(item, "has " + Unwritable.NAMES + where + ", which no catalog can hold.");
            }
        }
    }
}
