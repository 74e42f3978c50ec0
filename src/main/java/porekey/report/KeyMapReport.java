package porekey.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import porekey.history.Action;
import porekey.history.Decision;
import porekey.history.OfferedText;
import porekey.match.Unit;
import porekey.rekey.Result;
import porekey.rekey.input.KeyMap;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;

/** The links that are sure or that a person made, as {@link KeyMap} reads them. No guess is among them. */
final class KeyMapReport {
    private record Line(Unit entry, List<String> oldKeys) {}

    private KeyMapReport() {}

    static void write(Result result, OutputStream out) throws IOException {
        var csv = new Csv(out, "old_key", "new_key", "source", "other_old_keys");
        var lines = new LinkedHashMap<String, Line>();
        var unclear = new HashSet<String>();
        for (int item = 0; item < result.size(); item++) {
            Unit entry = result.entries().get(item);
            var line = new Line(entry, oldKeys(result, item, entry.key()));
            Line first = lines.putIfAbsent(entry.key(), line);
            // Entries may share a key, as in a collapsed export. A row speaks for all of them, so it must hold for all.
            if (line.oldKeys().isEmpty() || (first != null && !first.oldKeys().equals(line.oldKeys()))) {
                unclear.add(entry.key());
            }
        }
        for (Line line : lines.values()) {
            Unit entry = line.entry();
            List<String> oldKeys = line.oldKeys();
            if (!unclear.contains(entry.key())) {
                csv.row(List.of(
                        KeyMap.protect(oldKeys.get(0)),
                        KeyMap.protect(entry.key()),
                        Csv.text(entry.source()),
                        Csv.text(String.join("\n", oldKeys.subList(1, oldKeys.size())))));
            }
        }
        csv.finish();
    }

    /** Drops from different exports differ in it. First comes the changed key that most of them have. */
    private static List<String> oldKeys(Result result, int item, String newKey) {
        Map<String, Integer> files = new TreeMap<>();
        for (FileResult file : result.files()) {
            String key = oldKey(file, item);
            if (key != null && !key.isEmpty()) {
                files.merge(key, 1, Integer::sum);
            }
        }
        return files.keySet().stream()
                .sorted(Comparator.comparing(key -> key.equals(newKey) ? 0 : -files.getOrDefault(key, 0)))
                .toList();
    }

    private static @Nullable String oldKey(FileResult file, int item) {
        Cell cell = file.cell(item);
        OfferedText origin = cell.origin();
        Decision decision = cell.decision();
        if (origin == null || origin.file() == null) {
            return null;
        } else if (decision != null) {
            return decision.action() == Action.REJECT || decision.candidate() == null
                    ? null
                    : origin.entry().key();
        }
        boolean sure = origin.version() == file.version(item) && !origin.entry().obsolete();
        return sure || (cell.outcome().translated() && !cell.pooled())
                ? origin.entry().key()
                : null;
    }
}
