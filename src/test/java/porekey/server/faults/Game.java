package porekey.server.faults;

import java.nio.charset.StandardCharsets;
import java.util.Random;

/** A template and one drop with other keys. Every fifth source was edited, so that there is much to review. */
record Game(byte[] template, byte[] drop) {
    /** In every string, and never to be seen in a log. */
    static final String TELLTALE = "spoiler";

    private static final String HEADER = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n%s\"\n\n";

    static Game of(int entries) {
        var random = new Random(entries);
        var template = new StringBuilder(HEADER.formatted(""));
        var drop = new StringBuilder(HEADER.formatted("Language: de\\n"));
        for (int i = 0; i < entries; i++) {
            String source = "A " + TELLTALE + " of " + word(random) + " and " + word(random);
            append(template, i, word(random), source + (i % 5 == 0 ? "!" : ""), "");
            append(drop, i, word(random), source, "Ein " + TELLTALE + " von " + word(random));
        }
        return new Game(
                template.toString().getBytes(StandardCharsets.UTF_8),
                drop.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void append(StringBuilder file, int number, String key, String source, String translation) {
        file.append("#: Dialogue/Line" + number + "\nmsgctxt \"" + key + "\"\nmsgid \"" + source + "\"\nmsgstr \""
                + translation + "\"\n\n");
    }

    private static String word(Random random) {
        return random.ints(10, 'a', 'z' + 1)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
