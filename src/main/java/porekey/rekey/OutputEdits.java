package porekey.rekey;

import java.util.List;
import java.util.stream.IntStream;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownExport;
import porekey.history.Sender;
import porekey.history.UploadRecord;
import porekey.history.record.DropLinker;
import porekey.history.record.DropRecorder;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.DropReader;
import porekey.rekey.input.Template;

/** Finds what someone changed in an output after porekey wrote it. It changes nothing. */
public final class OutputEdits {
    /** A finished text that its string has never had. */
    public record Change(int line, String key, String source, List<String> translation) {}

    private OutputEdits() {}

    /**
     * Throws a {@link Refusal} if the file cannot be read.
     *
     * @param latest the project's latest run
     * @param file its path is that of the output
     */
    public static List<Change> in(Result latest, History shared, InputFile file, Limits limits) {
        History history = shared.copy();
        Template template = latest.templateFile();
        UploadRecord last = history.upload(history.lastUpload());
        Export build = history.export(last.editedBuild()).toExport();
        Drop drop = DropReader.ofOutputs(limits, template, build)
                .read(new Delivery(file, null, Sender.UNKNOWN, false, "", true));
        int output = new StoredOutputs(history)
                .find(file.path(), drop.language())
                .orElseGet(() -> history.addOutput(file.path(), null))
                .id();
        boolean edited = latest.outline().outputs().stream().anyMatch(each -> each.output() == output && each.edited());
        history.add(new UploadRecord(
                last.number() + 1,
                last.build(),
                last.editedBuild(),
                last.language(),
                last.rules(),
                last.keyMap(),
                last.sender()));
        var comparer = new RuleComparer(Job.of(file, List.of()).with(latest.rules()), RunContext.ALONE);
        KnownExport export = new DropLinker(
                        history,
                        comparer,
                        edited ? build : history.export(last.build()).toExport(),
                        edited)
                .link(drop.export(), drop.sourceless())
                .export();
        var recorder = new DropRecorder(history, output, latest.decisionLog());
        return IntStream.range(0, export.size())
                .filter(i -> recorder.isNew(export.entry(i), drop.translations().get(i)))
                .mapToObj(i -> new Change(
                        drop.line(i),
                        drop.export().unit(i).key(),
                        drop.export().unit(i).source(),
                        drop.translations().get(i).forms()))
                .toList();
    }
}
