package porekey.rekey;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import porekey.history.Action;
import porekey.history.DecisionLog;
import porekey.history.History;
import porekey.history.Sender;
import porekey.history.state.Prefer;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.match.rules.RuleSetJson;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Progress;
import porekey.rekey.input.TemplateInputs;

/** A project in memory: one upload after another, with the stored files, as the service would take them. */
public final class Studio {
    private History history = new History();
    private DecisionLog log = DecisionLog.EMPTY;
    private InputFile template;
    private RuleSet rules = RuleSet.DEFAULT;
    private UploadImporter.Imported last;
    private JobOptions options = JobOptions.DEFAULT;
    private long batch;

    public Studio build(String rows) {
        return upload(Sheet.template(rows));
    }

    /** Template and German drop from the same rows. */
    public Studio start(String rows) {
        return upload(Sheet.template(rows.replaceAll("(?m)^([^|]*\\|[^|]*\\|)[^|\\n]*", "$1")), Sheet.drop("de", rows));
    }

    public Studio deliver(String rows) {
        return upload(null, Sheet.drop("de", rows));
    }

    public Studio upload(InputFile newTemplate, InputFile... drops) {
        return run(newTemplate, Stream.of(drops).map(Delivery::of).toList(), true, false, Set.of());
    }

    public Studio deliverWinning(String rows) {
        return run(
                null,
                List.of(new Delivery(Sheet.drop("de", rows), null, Sender.UNKNOWN, true, "", false)),
                true,
                false,
                Set.of());
    }

    public Studio deliverEditedOutput(InputFile file) {
        return run(null, List.of(new Delivery(file, null, Sender.UNKNOWN, false, "", true)), true, false, Set.of());
    }

    public Studio replace(String rows) {
        return run(null, List.of(Delivery.of(Sheet.drop("de", rows))), true, true, Set.of());
    }

    public Studio ownFiles(InputFile... drops) {
        return run(null, Stream.of(drops).map(Delivery::of).toList(), false, false, Set.of());
    }

    /** By its number among all drops, from 0. */
    public Studio remove(int drop) {
        return run(null, List.of(), true, false, Set.of(drop));
    }

    public Studio rules(RuleSet changed) {
        rules = changed;
        return upload(null);
    }

    /** The latest run, worked out afresh. */
    public Result result() {
        return Result.of(history, log, last, rules, options);
    }

    public List<String> cells() {
        return Sheet.cells(result());
    }

    public long decide(Choice choice) {
        return decideIn(result(), choice);
    }

    public long decideIn(Result run, Choice choice) {
        log = Sheet.decided(run.under(history, log), ++batch, choice).decisionLog();
        return batch;
    }

    public long correct(int item, String text) {
        return decide(new Choice(item, Action.ACCEPT, null, null, Map.of("de.po", List.of(text))));
    }

    /** The first candidate that has this text in some language. */
    public long accept(int item, String text) {
        ItemCandidate option = result().candidates(item).stream()
                .filter(each -> each.translations().values().stream()
                        .anyMatch(own -> own.forms().contains(text)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No candidate has " + text));
        return decide(Choice.of(item, Action.ACCEPT, option.id()));
    }

    public Studio undo(long undone) {
        log = log.without(Map.of(undone, history.lastUpload()));
        return this;
    }

    private Studio run(
            InputFile newTemplate, List<Delivery> drops, boolean useStored, boolean replace, Set<Integer> removed) {
        template = newTemplate == null ? template : newTemplate;
        options = new JobOptions(Prefer.NEITHER, JobOptions.Source.AUTO, true, false);
        var job = new Job(TemplateInputs.of(template, null), drops, List.of(), null, rules, options, Limits.DEFAULT);
        var context = new RunContext(
                useStored,
                replace,
                RunContext.Base.NEAREST,
                new Sender("build", Instant.EPOCH),
                RuleSetJson.write(rules),
                "",
                removed);
        History next = history.copy();
        last = new UploadImporter(job, context, next, log).run(Progress.SILENT);
        history = next;
        return this;
    }
}
