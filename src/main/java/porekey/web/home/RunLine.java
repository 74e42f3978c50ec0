package porekey.web.home;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.history.DropRecord;
import porekey.history.History;
import porekey.history.KnownExport;
import porekey.review.Stories;
import porekey.run.Run;
import porekey.web.text.OutputLabel;

/**
 * A run in the project's list.
 *
 * @param completion as it ended; null unless it is done
 * @param build null unless it brought one
 * @param delivered the languages that it brought drops for
 */
public record RunLine(
        Run run, @Nullable Completion completion, @Nullable Build build, List<String> delivered) {
    private static final int NAMED = 3;

    /** Against the build before. An entry whose source was edited counts as both added and gone. */
    public record Build(int entries, int added, int gone, boolean first) {}

    static RunLine of(Run run, Stories.Past past) {
        History history = past.project().history();
        int upload = past.runs().entrySet().stream()
                .filter(each -> each.getValue() == run.id() && each.getKey() <= history.lastUpload())
                .mapToInt(Map.Entry::getKey)
                .max()
                .orElse(0);
        List<String> delivered = history.drops().stream()
                .filter(drop ->
                        drop.upload() == upload && (drop.isDelivery() || drop.kind() == DropRecord.Kind.EDITED_OUTPUT))
                .map(DropRecord::output)
                .distinct()
                .map(output -> OutputLabel.of(history.output(output)).name())
                .toList();
        return new RunLine(run, Completion.of(run), upload == 0 ? null : build(history, upload), delivered);
    }

    public String languages() {
        return delivered.size() > NAMED ? delivered.size() + " languages" : String.join(", ", delivered);
    }

    private static @Nullable Build build(History history, int upload) {
        KnownExport now = history.export(history.upload(upload).build());
        if (upload == 1) {
            return new Build(now.size(), now.size(), 0, true);
        }
        KnownExport before = history.export(history.upload(upload - 1).build());
        if (before.id() == now.id()) {
            return null;
        }
        var stayed = new BitSet();
        before.entries().forEach(entry -> stayed.set(entry.version()));
        int same = (int) now.entries().stream()
                .filter(entry -> stayed.get(entry.version()))
                .count();
        return new Build(now.size(), now.size() - same, before.size() - same, false);
    }
}
