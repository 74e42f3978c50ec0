package porekey.check;

import java.util.List;

/** A line break at either end, which joins or parts texts on the screen, and over which msgfmt fails. */
final class LineBreaks implements Check {
    @Override
    public void run(TranslatedForm form, List<Finding> findings) {
        String source = form.source();
        String text = form.text();
        if (startsWithBreak(source) != startsWithBreak(text)) {
            findings.add(finding(form, "start", startsWithBreak(text)));
        }
        if (source.endsWith("\n") != text.endsWith("\n")) {
            findings.add(finding(form, "end", text.endsWith("\n")));
        }
    }

    /** It holds every form against the msgid, and knows no CR. */
    static boolean stopMsgfmt(TranslatedForm form) {
        String id = form.message().id();
        return id.startsWith("\n") != form.text().startsWith("\n")
                || id.endsWith("\n") != form.text().endsWith("\n");
    }

    private static boolean startsWithBreak(String text) {
        return text.startsWith("\n") || text.startsWith("\r\n");
    }

    private static Finding finding(TranslatedForm form, String verb, boolean added) {
        return form.finding(
                "line-break",
                added
                        ? verb + "s with a line break, and the source does not"
                        : "does not " + verb + " with a line break, as the source does");
    }
}
