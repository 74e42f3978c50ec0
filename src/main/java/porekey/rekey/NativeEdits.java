package porekey.rekey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.po.Dialect;
import porekey.po.Entry;
import porekey.po.Warning;

/**
 * Where someone edited a msgstr of Unreal's native culture, the other cultures have that text as their msgid. Only the
 * drops can tell such an edit from a translation: their sources agree with one field or the other.
 */
final class NativeEdits {
    private final Template template;
    private final Options.Source stated;
    private final int[] edited;
    private final boolean mostlyRepeats;
    private @Nullable Export editedExport;

    /** How many differing entries a drop knows by their msgstr alone, and by their msgid alone. */
    record Votes(int msgstr, int msgid) {
        static final Votes NONE = new Votes(0, 0);

        Votes plus(Votes other) {
            return new Votes(msgstr + other.msgstr, msgid + other.msgid);
        }
    }

    NativeEdits(Template template, Options.Source stated) {
        this.template = template;
        this.stated = stated;
        boolean possible = !template.keysAsIds() && stated != Options.Source.MSGID;
        List<Entry> live = possible ? template.live() : List.of();
        edited = IntStream.range(0, live.size())
                .filter(i -> differs(live.get(i)))
                .toArray();
        long filled = live.stream().filter(e -> e.translation().finished()).count();
        mostlyRepeats = edited.length * 2L < filled && filled * 10 >= live.size() * 9L;
    }

    Votes votes(List<Drop> drops) {
        Votes votes = Votes.NONE;
        for (int i : edited) {
            Entry entry = template.live().get(i);
            boolean byMsgid = known(drops, entry.message().id());
            if (byMsgid != known(drops, msgstr(entry))) {
                votes = votes.plus(byMsgid ? new Votes(0, 1) : new Votes(1, 0));
            }
        }
        return votes;
    }

    /** The template as a drop in another language must see it; what was decided goes into the warnings. */
    Export exportFor(Votes votes, String dropName, List<Warning> warnings) {
        if (edited.length == 0) {
            return template.export();
        }
        String name = template.catalog().name();
        boolean unreal = template.catalog().dialect() == Dialect.UNREAL;
        // Elsewhere only an overwhelming vote counts: a regional English has old sources as msgstr by chance.
        boolean voted = votes.msgstr() > 0 && (unreal ? votes.msgstr() >= votes.msgid() : votes.msgid() == 0);
        if (stated == Options.Source.MSGSTR || voted) {
            String why = stated == Options.Source.MSGSTR
                    ? "as --source says."
                    : "since this drop's sources agree with it. --source msgid turns that off.";
            warnings.add(new Warning(
                    "source-from-msgstr",
                    dropName,
                    0,
                    "for " + edited.length + " edited entries of " + name
                            + ", the msgstr is taken as the source and written as the msgid, " + why));
            return editedExport();
        } else if (unreal && (mostlyRepeats || votes.msgstr() * 4 > votes.msgid())) {
            warnings.add(new Warning(
                    "source-unsure",
                    dropName,
                    0,
                    edited.length + " entries of " + name + " have a msgstr that differs from their msgid, and the"
                            + " msgid is taken as the source. If the native culture was edited, use --source msgstr."));
        }
        return template.export();
    }

    private Export editedExport() {
        if (editedExport == null) {
            var messages = new ArrayList<>(template.export().messages());
            var units = new ArrayList<>(template.export().units());
            for (int i : edited) {
                messages.set(i, messages.get(i).withId(msgstr(template.live().get(i))));
                units.set(i, Unit.of(messages.get(i)));
            }
            editedExport = new Export(List.copyOf(messages), List.copyOf(units));
        }
        return editedExport;
    }

    private static boolean known(List<Drop> drops, String source) {
        String text = Unit.normalize(source);
        return drops.stream().anyMatch(drop -> drop.export().twins().count(text) > 0);
    }

    private static boolean differs(Entry entry) {
        return entry.message().plural() == null
                && entry.translation().finished()
                && !Unit.normalize(msgstr(entry))
                        .equals(Unit.normalize(entry.message().id()));
    }

    private static String msgstr(Entry entry) {
        return entry.translation().forms().get(0);
    }
}
