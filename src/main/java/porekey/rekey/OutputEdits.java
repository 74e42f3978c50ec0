package porekey.rekey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import porekey.formats.po.Refusal;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.Sender;
import porekey.history.UploadRecord;
import porekey.history.record.DropLinker;
import porekey.history.record.DropRecorder;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.layout.GameLayout;
import porekey.layout.PlacedFile;
import porekey.layout.Placer;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.DropReader;
import porekey.rekey.input.DropSet;
import porekey.rekey.input.TemplateFile;

/** Finds what someone changed in outputs after porekey wrote them. It changes nothing. */
public final class OutputEdits {
    /** A finished text that its string has never had. */
    public record Change(int line, String key, String source, List<String> translation) {}

    private final Result latest;
    private final History history;
    private final Export build;
    private final UploadRecord last;
    private final DropReader reader;
    private final StoredOutputs stored;
    private final Placer placer;
    private final Map<List<Export>, Export> joined = new HashMap<>();

    private OutputEdits(Result latest, History shared, Limits limits) {
        this.latest = latest;
        history = shared.copy();
        last = history.upload(history.lastUpload());
        build = history.export(last.editedBuild()).toExport();
        reader = DropReader.ofOutputs(limits, latest.templates(), build);
        stored = new StoredOutputs(history);
        placer = new Placer(
                GameLayout.BY_FILE_NAME,
                latest.templates().files().stream()
                        .map(TemplateFile::placement)
                        .filter(template -> !template.catalog().isEmpty())
                        .toList(),
                stored.languages());
        history.add(new UploadRecord(
                last.number() + 1,
                last.build(),
                last.editedBuild(),
                last.language(),
                last.rules(),
                last.keyMap(),
                last.sender()));
    }

    /**
     * Throws a {@link Refusal} if the file cannot be read.
     *
     * @param latest the project's latest run
     * @param file its path is that of the output
     */
    public static List<Change> in(Result latest, History shared, InputFile file, Limits limits) {
        var edits = new OutputEdits(latest, shared, limits);
        return edits.changes(List.of(edits.read(file))).values().iterator().next();
    }

    /** By their paths. A file that cannot be read is not among them. */
    public static Map<String, List<Change>> inAll(Result latest, History shared, List<InputFile> files, Limits limits) {
        var edits = new OutputEdits(latest, shared, limits);
        var paths = new IdentityHashMap<Drop, String>();
        var byOutput = new TreeMap<String, List<Drop>>();
        for (InputFile file : files) {
            try {
                Drop drop = edits.read(file);
                paths.put(drop, file.path());
                byOutput.computeIfAbsent(drop.path(), path -> new ArrayList<>()).add(drop);
            } catch (Refusal unreadable) {
                // Its absence tells the caller.
            }
        }
        var changes = new TreeMap<String, List<Change>>();
        byOutput.values()
                .forEach(drops -> edits.changes(drops)
                        .forEach((drop, found) -> changes.put(Objects.requireNonNull(paths.get(drop)), found)));
        return changes;
    }

    /** A file that the latest run does not have is taken as one that serves every catalog. */
    private Drop read(InputFile file) {
        PlacedFile placed = placer.outputs(List.of(file)).stream().findFirst().orElse(PlacedFile.asItIs(file));
        return reader.read(new Delivery(placed.file(), null, Sender.UNKNOWN, false, "", true, placed.placement()));
    }

    /** For the files of one language. */
    private Map<Drop, List<Change>> changes(List<Drop> drops) {
        Drop first = drops.get(0);
        int output = stored.find(first.path(), first.language())
                .or(() -> stored.at(first.path()))
                .orElseGet(() -> history.addOutput(first.path(), null))
                .id();
        boolean edited = latest.outline().outputs().stream().anyMatch(each -> each.output() == output && each.edited());
        var comparer =
                new RuleComparer(Job.of(first.delivery().file(), List.of()).with(latest.rules()), RunContext.ALONE);
        Export fresh = edited ? build : history.export(last.build()).toExport();
        var changes = new IdentityHashMap<Drop, List<Change>>();
        for (DropSet set : DropSet.of(drops, joined)) {
            KnownExport all = new DropLinker(history, comparer, fresh, edited)
                    .link(set.export(), set.sourceless(), Map.of())
                    .export();
            var recorder = new DropRecorder(history, output, latest.decisionLog());
            int start = 0;
            for (Drop drop : set.files()) {
                List<KnownEntry> entries =
                        all.entries().subList(start, start + drop.export().size());
                start += entries.size();
                changes.put(
                        drop,
                        IntStream.range(0, drop.export().size())
                                .filter(i -> recorder.isNew(
                                        entries.get(i), drop.translations().get(i)))
                                .mapToObj(i -> new Change(
                                        drop.line(i),
                                        drop.export().unit(i).key(),
                                        drop.export().unit(i).source(),
                                        drop.translations().get(i).forms()))
                                .toList());
            }
        }
        return changes;
    }
}
