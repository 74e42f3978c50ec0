package porekey.formats.po;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Lexer.Span;

/**
 * The unresolved conflicts that Git, Subversion, Mercurial or Perforce left in a file. The file is read once as each
 * side has it: what both readings agree on is sound, and every other entry is damaged.
 */
final class ConflictMarkers {
    private static final int SMALL = 2_000;

    private record Conflict(int line, Span whole, Span first, Span second) {}

    private record Reading(
            @Nullable String context,
            String id,
            @Nullable String plural,
            boolean obsolete,
            List<String> forms,
            boolean fuzzy) {
        static Reading of(Entry entry) {
            Message m = entry.message();
            Translation t = entry.translation();
            return new Reading(m.context(), m.id(), m.plural(), m.obsolete(), t.forms(), t.fuzzy());
        }
    }

    private final byte[] text;
    private final TreeMap<Integer, Conflict> byStart = new TreeMap<>();

    ConflictMarkers(byte[] text) {
        this.text = text;
        var lexer = new Lexer(text, Bytes.has(text, 0, Bytes.BOM) ? 3 : 0, text.length, List.of());
        var markers = new ArrayList<Span>();
        int line = 0;
        while (lexer.next()) {
            var here = new Span(lexer.start, lexer.end);
            if (opens(text, lexer.start)) {
                markers.clear();
                markers.add(here);
                line = lexer.line;
            } else if (!markers.isEmpty() && (starts(here, "====") || starts(here, "|||||||"))) {
                markers.add(here);
            } else if (markers.size() > 1 && (starts(here, ">>>>>>>") || starts(here, "<<<<"))) {
                markers.add(here);
                add(line, markers);
                markers.clear();
            }
        }
    }

    static boolean opens(byte[] text, int lineStart) {
        return Bytes.has(text, lineStart, "<<<<<<<") || Bytes.has(text, lineStart, ">>>> ORIGINAL");
    }

    /** The lines that one side does not have. */
    List<Span> hiddenFrom(boolean firstSide) {
        var hidden = new ArrayList<Span>();
        for (Conflict conflict : byStart.values()) {
            Span side = firstSide ? conflict.first() : conflict.second();
            hidden.add(new Span(conflict.whole().start(), side.start()));
            hidden.add(new Span(side.end(), conflict.whole().end()));
        }
        return hidden;
    }

    List<Warning> warnings(String name) {
        String message = "a merge conflict was never resolved. Entries on which its sides differ count as damaged.";
        return byStart.values().stream()
                .map(conflict -> new Warning("merge-conflict", name, conflict.line(), message))
                .toList();
    }

    /** Both sides' entries in file order. Those that hold a marker are noted as irregular. */
    List<Entry> merge(List<Entry> first, List<Entry> second, BitSet irregular) {
        var merged = new ArrayList<Entry>();
        Map<Reading, Integer> inSecond = counts(second);
        for (Entry entry : first) {
            merged.add(takeOne(inSecond, entry) ? entry : damaged(entry));
            if (touches(entry)) {
                irregular.set(entry.start());
            }
        }
        Map<Reading, Integer> inFirst = counts(first);
        for (Entry entry : second) {
            if (!takeOne(inFirst, entry)) {
                merged.add(damaged(entry));
            }
        }
        merged.sort(Comparator.comparingInt(Entry::start));
        return merged;
    }

    private boolean touches(Entry entry) {
        var before = byStart.floorEntry(entry.end());
        return before != null && before.getValue().whole().end() >= entry.start();
    }

    private Entry damaged(Entry entry) {
        var near = Objects.requireNonNullElse(byStart.floorEntry(entry.end()), byStart.firstEntry());
        Span whole = near.getValue().whole();
        boolean small = touches(entry) && whole.end() - whole.start() < SMALL;
        String lines = small
                ? EntryDraft.quotation(text, Math.min(entry.start(), whole.start()), Math.max(entry.end(), whole.end()))
                : EntryDraft.quotation(text, entry.start(), entry.end());
        int line = Math.max(entry.line(), touches(entry) ? near.getValue().line() : 0);
        var damage = new Translation.Damage(line, "the two sides of a merge conflict differ", lines);
        return EntryDraft.damaged(entry, entry.translation().forms(), damage);
    }

    private void add(int line, List<Span> markers) {
        int last = markers.size() - 1;
        // The common ancestor stands first in Perforce's conflicts, and in the middle in the others'.
        int first = starts(markers.get(0), ">>>>") && last > 2 ? 1 : 0;
        var whole = new Span(markers.get(0).start(), markers.get(last).end());
        byStart.put(whole.start(), new Conflict(line, whole, after(markers, first), after(markers, last - 1)));
    }

    private static Span after(List<Span> markers, int index) {
        return new Span(
                /* start= */ markers.get(index).end(),
                /* end= */ markers.get(index + 1).start());
    }

    private boolean starts(Span line, String marker) {
        return Bytes.has(text, line.start(), marker);
    }

    private static Map<Reading, Integer> counts(List<Entry> entries) {
        var counts = new HashMap<Reading, Integer>();
        entries.forEach(entry -> counts.merge(Reading.of(entry), 1, Integer::sum));
        return counts;
    }

    private static boolean takeOne(Map<Reading, Integer> counts, Entry entry) {
        return counts.merge(Reading.of(entry), -1, Integer::sum) >= 0;
    }
}
