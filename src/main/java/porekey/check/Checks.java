package porekey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.po.Dialect;
import porekey.po.Message;

/** Compares a translation with the source that it is written for. */
public final class Checks {
    private static final List<Check> ALL =
            List.of(new Placeholders(), new UnrealModifiers(), new Tags(), new LineBreaks(), new GarbledText());

    private Checks() {}

    /**
     * What is amiss in these forms; nothing, if they are empty.
     *
     * @param pluralCount the number of forms that the language has, where its header says so
     */
    public static List<Finding> run(
            Dialect dialect, Message message, List<String> forms, @Nullable Integer pluralCount) {
        if (isBlank(forms)) {
            return List.of();
        }
        var findings = new ArrayList<Finding>(0);
        if (message.plural() != null) {
            countForms(forms, pluralCount, findings);
        }
        for (int index = 0; index < forms.size(); index++) {
            var form = new Form(dialect, message, forms, index);
            if (!form.text().isEmpty() && !form.text().equals(form.source())) {
                for (Check check : ALL) {
                    check.run(form, findings);
                }
            }
        }
        return findings.isEmpty() ? List.of() : List.copyOf(findings);
    }

    private static boolean isBlank(List<String> forms) {
        for (String form : forms) {
            if (!form.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static void countForms(List<String> forms, @Nullable Integer expected, List<Finding> findings) {
        if (expected != null && forms.size() != expected) {
            String has = forms.size() == 1 ? "has 1 plural form" : "has " + forms.size() + " plural forms";
            findings.add(new Finding("plural-forms", has + ", but the language has " + expected));
        } else if (forms.contains("")) {
            findings.add(new Finding("plural-forms", "plural form " + forms.indexOf("") + " is empty"));
        }
    }
}
