package porekey.rekey.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Dialect;
import porekey.formats.po.Entry;

/**
 * Plone and Volto give an entry's source in a comment, and its msgid is a key or an older wording. The comment is
 * {@code #. Default: "…"}, with further lines in quotes; older Volto wrote {@code # defaultMessage: …}.
 */
final class DefaultComment {
    private static final String LABEL = "Default:";
    private static final String OLDER_LABEL = " defaultMessage:";
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\nt])");

    private DefaultComment() {}

    /** Null where the entry has none. In a game's own dialect such a comment is a developer's remark. */
    static @Nullable String source(Entry entry, Dialect dialect) {
        if (dialect != Dialect.GETTEXT) {
            return null;
        }
        List<String> lines = lines(entry.message().notes());
        String source = lines.isEmpty() ? olderSource(entry.translation().comments()) : unquoted(lines);
        // The extractors trim the comment and not the msgid.
        return source == null || source.isBlank()
                ? null
                : source.strip().equals(entry.message().id().strip())
                        ? entry.message().id()
                        : source.strip();
    }

    /** The notes that make up the comment. */
    static List<String> lines(List<String> notes) {
        for (int first = 0; first < notes.size(); first++) {
            if (notes.get(first).startsWith(LABEL) && isQuoted(notes.get(first).substring(LABEL.length()))) {
                int end = first + 1;
                while (end < notes.size() && isQuoted(notes.get(end))) {
                    end++;
                }
                return notes.subList(first, end);
            }
        }
        return List.of();
    }

    private static boolean isQuoted(String line) {
        String text = line.strip();
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    }

    private static String unquoted(List<String> lines) {
        var pieces = new ArrayList<String>();
        lines.forEach(line -> pieces.add(line.substring(line.indexOf('"') + 1, line.lastIndexOf('"'))));
        return ESCAPE.matcher(String.join("", pieces))
                .replaceAll(escape -> Matcher.quoteReplacement(escape.group().translateEscapes()));
    }

    private static @Nullable String olderSource(List<String> comments) {
        for (String comment : comments) {
            if (comment.startsWith(OLDER_LABEL)) {
                return comment.substring(OLDER_LABEL.length());
            }
        }
        return null;
    }
}
