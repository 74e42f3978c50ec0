package porekey.rekey.input;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Entry;
import porekey.formats.po.Message;
import porekey.match.Unit;

/** Tells the entries whose msgid is a key, and not their source. */
final class KeysAsIds {
    private static final String LINGUI_MARK = "js-lingui-explicit-id";
    private static final Pattern IDENTIFIER = Pattern.compile("[\\w.,/:#@$-]+");
    private static final Pattern JOINT = Pattern.compile("\\p{Alnum}[._,/]\\p{Alnum}");
    private static final Pattern LOWER_CASE_JOINT = Pattern.compile("^\\p{Lower}+[\\p{Upper}-]");

    private KeysAsIds() {}

    static boolean isMarked(Message message) {
        return message.notes().contains(LINGUI_MARK);
    }

    /** As {@code menu.open}, {@code tooBig} and {@code sort-by} are, and no text for a reader is. */
    static boolean isSpeltAsKey(String id) {
        return IDENTIFIER.matcher(id).matches()
                && (JOINT.matcher(id).find() || LOWER_CASE_JOINT.matcher(id).find());
    }

    /** For when nobody said so: every msgid is an identifier, and most have several parts. */
    static boolean seemsSo(List<Entry> entries) {
        return entries.stream()
                        .allMatch(entry ->
                                IDENTIFIER.matcher(entry.message().id()).matches())
                && entries.stream().filter(KeysAsIds::hasParts).count() * 2 > entries.size();
    }

    private static boolean hasParts(Entry entry) {
        return JOINT.matcher(entry.message().id()).find();
    }

    static String key(Message message) {
        return message.context() == null ? message.id() : message.context() + "," + message.id();
    }

    /** The entry with a source that was found outside its msgid. Where the two are equal, the msgid is no key. */
    static Unit withSource(Message message, String source, @Nullable String plural) {
        Message rest = withoutSourceNotes(message);
        return source.equals(message.id()) ? Unit.of(rest, message.key(), source, plural) : keyed(rest, source, plural);
    }

    static Unit keyed(Message message, String source, @Nullable String plural) {
        return Unit.of(message, key(message), source, plural).withIdAsKey();
    }

    /** Comments that hold the source, or say where it is, tell nothing of the entry's use. */
    private static Message withoutSourceNotes(Message message) {
        List<String> source = DefaultComment.lines(message.notes());
        List<String> notes = message.notes().stream()
                .filter(note -> !note.equals(LINGUI_MARK) && !source.contains(note))
                .toList();
        return message.withNotes(notes);
    }
}
