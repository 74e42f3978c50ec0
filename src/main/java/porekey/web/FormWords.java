package porekey.web;

import io.quarkus.qute.TemplateExtension;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import porekey.match.Setting;
import porekey.match.rules.Settings;
import porekey.request.QueryWords;

/** The core's messages name flags and JSON fields. On a page they name the form's fields instead. */
public final class FormWords {
    private static final Map<String, String> OPTIONS = Map.of(
            "--merge", "Merge files of this upload that have one path",
            "--use-stored", "Use the stored files too",
            "useStored", "Use the stored files too",
            "--replace", "Replace the stored drops for these paths",
            "--old-template", "Old template",
            "--encoding", "Encoding",
            "--source", "Source text of a native template",
            "--source msgid", "Source text of a native template: In msgid",
            "--source msgstr", "Source text of a native template: In msgstr",
            "keepRuns", "Runs to keep");

    /** A whole command in quotes is matched first, so that it stays as it is. */
    private static final Pattern NAME = Pattern.compile(
            "'porekey [^']*'|(?<=^|[ (])(--source msg(id|str)|--[a-z-]+|useStored|keepRuns|(weights|thresholds)\\.\\w+)(?=$|[ .,)])");

    private FormWords() {}

    @TemplateExtension
    public static String inFormWords(String message) {
        return NAME.matcher(message)
                .replaceAll(found -> java.util.regex.Matcher.quoteReplacement(reworded(found.group())));
    }

    public static String label(Setting setting) {
        return PageWording.capitalized(
                setting.field().replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT));
    }

    private static String reworded(String name) {
        String option = OPTIONS.get(name);
        return option != null
                ? "the option “" + option + "”"
                : Settings.ALL.stream()
                        .filter(setting -> name.equals(QueryWords.of(setting.group()) + "." + setting.field()))
                        .map(setting -> "“" + label(setting) + "”")
                        .findFirst()
                        .orElse(name);
    }
}
