package porekey.formats.po;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes porekey's own notes out of a catalog's entries, so that they reach no matcher, history or output. */
final class OwnNotes {
    private static final String ORIGIN = "From line ";
    private static final Pattern ORIGIN_NOTE =
            Pattern.compile(ORIGIN + "(\\d{1,9})(?:, damaged: (.+))?", Pattern.DOTALL);

    private OwnNotes() {}

    static String origin(int line, Translation.@Nullable Damage damage) {
        return ORIGIN
                + line
                + (damage == null ? "" : ", damaged: " + damage.cause().replaceAll("\\R", " "));
    }

    /** Gives a converted entry the line and the damage that it had in its own file. */
    static Entry withOrigin(Entry entry, byte[] text) {
        List<String> notes = entry.message().notes();
        Matcher origin = ORIGIN_NOTE.matcher(notes.isEmpty() ? "" : notes.get(0));
        if (!origin.matches()) {
            return entry;
        }
        int line = Integer.parseInt(origin.group(1));
        Translation read = entry.translation();
        String cause = read.damage() == null ? origin.group(2) : read.damage().cause();
        var damage = cause == null
                ? null
                : new Translation.Damage(line, cause, EntryDraft.quotation(text, entry.start(), entry.end()));
        return new Entry(
                entry.message().withNotes(notes.subList(1, notes.size())),
                new Translation(read.forms(), read.fuzzy(), read.comments(), read.previous(), damage),
                line,
                entry.start(),
                entry.end());
    }

    /** Removes each mark with the notes after it. Gives the marks by their entries' positions. */
    static Map<Integer, PackMark> takeMarks(List<Entry> entries) {
        var marks = new TreeMap<Integer, PackMark>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            List<String> notes = entry.message().notes();
            for (int at = 0; at < notes.size(); at++) {
                PackMark mark = notes.get(at).startsWith(PackMark.START) ? PackMark.parse(notes.get(at)) : null;
                if (mark != null) {
                    marks.put(i, mark);
                    entries.set(
                            i,
                            new Entry(
                                    entry.message().withNotes(notes.subList(0, at)),
                                    entry.translation(),
                                    entry.line(),
                                    entry.start(),
                                    entry.end()));
                    break;
                }
            }
        }
        return marks;
    }

    /** The header of a returned pack, with the language that the pack was made for, whatever a tool has written. */
    static Header ofPack(String name, Header header, List<Entry> entries, Map<Integer, PackMark> marks) {
        PackMark first = marks.values().iterator().next();
        marks.forEach((index, mark) -> {
            if (!mark.path().equals(first.path()) || !mark.project().equals(first.project())) {
                throw new Refusal(
                        "joined-files",
                        name,
                        entries.get(index).line(),
                        "packs for " + first.path() + " of " + first.project() + " and for " + mark.path() + " of "
                                + mark.project() + " were joined here. Split the file.");
            }
        });
        Header marked = header.withPacks(
                marks.values().stream().map(PackMark::pack).distinct().sorted().toList());
        return first.language().isEmpty() ? marked : marked.with("Language", first.language());
    }
}
