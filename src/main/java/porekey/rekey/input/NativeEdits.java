package porekey.rekey.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Dialect;
import porekey.formats.po.Entry;
import porekey.formats.po.Message;
import porekey.formats.po.Warning;
import porekey.history.Export;
import porekey.match.Unit;

/**
 * Where someone edited a msgstr of Unreal's native culture, the other cultures have that text as their msgid. Only the
 * drops can tell such an edit from a translation: their sources agree with one field or the other. They tell in the
 * same way that another program went over from sources to keys as its msgids.
 */
public final class NativeEdits {
    private static final int MOST_TWINS = 64;

    private final Template template;
    private final JobOptions.Source stated;
    private final int[] edited;
    private final boolean mostlyRepeats;
    private @Nullable Export editedExport;

    /** How many differing entries a drop knows by their msgstr alone, and by their msgid alone. */
    public record Votes(int msgstr, int msgid) {
        public static final Votes NONE = new Votes(0, 0);

        public Votes plus(Votes other) {
            return new Votes(msgstr + other.msgstr, msgid + other.msgid);
        }
    }

    public NativeEdits(Template template, JobOptions.Source stated) {
        this.template = template;
        this.stated = stated;
        boolean possible = !template.keysAsIds() && stated != JobOptions.Source.MSGID;
        List<Entry> live = possible ? template.live() : List.of();
        edited = IntStream.range(0, live.size())
                .filter(i -> differs(live.get(i)) && !template.export().unit(i).idIsKey())
                .toArray();
        long filled = live.stream().filter(e -> e.translation().finished()).count();
        mostlyRepeats = edited.length * 2L <= filled && filled * 2 > live.size();
    }

    /** Whether any entry's msgstr may be its source. */
    public boolean possible() {
        return edited.length > 0;
    }

    public Votes votes(List<Export> drops) {
        Votes votes = Votes.NONE;
        for (int i : edited) {
            Entry entry = template.live().get(i);
            int byMsgid = support(drops, i, entry.message().id());
            int byMsgstr = support(drops, i, msgstr(entry));
            if (byMsgid != byMsgstr) {
                votes = votes.plus(byMsgid > byMsgstr ? new Votes(0, 1) : new Votes(1, 0));
            }
        }
        return votes;
    }

    /** Whether a drop in another language must see the {@link #editedExport}. Why goes into the warnings. */
    public boolean takes(Votes votes, String dropName, List<Warning> warnings) {
        String name = template.name();
        boolean unreal = template.fileOf(edited[0]).catalog().dialect() == Dialect.UNREAL;
        // A translation is some other entry's source now and then, so outside a native file it takes most entries.
        boolean majority = votes.msgstr() > 0 && votes.msgstr() >= votes.msgid();
        boolean most = votes.msgstr() * 2 > edited.length && votes.msgstr() >= 4 * votes.msgid();
        boolean voted = most || (unreal && mostlyRepeats && majority);
        if (stated == JobOptions.Source.MSGSTR || voted) {
            String why = stated == JobOptions.Source.MSGSTR
                    ? "as --source says."
                    : "since this drop's sources agree with it. --source msgid turns that off.";
            warnings.add(new Warning(
                    "source-from-msgstr",
                    dropName,
                    0,
                    "for " + edited.length + " edited entries of " + name
                            + ", the msgstr is taken as the source"
                            + (rewritesId(edited[0]) ? " and written as the msgid, " : ", ") + why));
            return true;
        } else if (unreal && (mostlyRepeats || votes.msgstr() * 4 > votes.msgid())) {
            warnings.add(new Warning(
                    "source-unsure",
                    dropName,
                    0,
                    edited.length + " entries of " + name + " have a msgstr that differs from their msgid, and the"
                            + " msgid is taken as the source. If the native culture was edited, use --source msgstr."));
        }
        return false;
    }

    /** The template with its edited msgstr as the sources. */
    public Export editedExport() {
        if (editedExport == null) {
            var messages = new ArrayList<>(template.export().messages());
            var units = new ArrayList<>(template.export().units());
            var ids = new HashSet<Map.Entry<String, GettextId>>();
            for (int i = 0; i < messages.size(); i++) {
                ids.add(Map.entry(units.get(i).catalog(), GettextId.of(messages.get(i))));
            }
            for (int i : edited) {
                Message message = messages.get(i).withId(msgstr(template.live().get(i)));
                String catalog = units.get(i).catalog();
                if (!rewritesId(i)) {
                    units.set(
                            i,
                            KeysAsIds.withSource(messages.get(i), message.id(), null)
                                    .in(catalog));
                } else if (ids.add(Map.entry(catalog, GettextId.of(message)))) {
                    // In a collapsed export an edit can make two entries one, which gettext would reject.
                    messages.set(i, message);
                    units.set(i, Unit.of(message).in(catalog));
                }
            }
            editedExport = new Export(List.copyOf(messages), List.copyOf(units));
        }
        return editedExport;
    }

    /** Only Unreal expects that. Any other program looks an entry up by the msgid that it wrote. */
    private boolean rewritesId(int item) {
        return (template.fileOf(item).catalog().dialect() == Dialect.UNREAL || stated == JobOptions.Source.MSGSTR)
                && !KeysAsIds.isMarked(template.live().get(item).message());
    }

    /** 0 if no drop has this source, 1 if one has, and 2 if one has it under this entry's key or location. */
    private int support(List<Export> drops, int item, String source) {
        Unit entry = template.export().unit(item);
        int support = 0;
        for (Export drop : drops) {
            for (int twin : drop.twins().first(Unit.normalize(source), MOST_TWINS)) {
                Unit old = drop.unit(twin);
                boolean placed = !old.locations().isEmpty() && old.locations().equals(entry.locations());
                support = Math.max(
                        support, placed || (old.hasOwnKey() && old.key().equals(entry.key())) ? 2 : 1);
            }
        }
        return support;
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
