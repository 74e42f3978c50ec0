package porekey.rekey;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Refusal;
import porekey.history.DecisionLog;
import porekey.history.History;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.PathClashes;
import porekey.rekey.input.Progress;
import porekey.rekey.input.TemplateInputs;

/**
 * Everything that a run is made from.
 *
 * @param drops in the order of their arrival
 * @param refused drops that were turned away before they could be read, to be listed with the others
 * @param keyMap a CSV of old and new keys
 */
public record Job(
        TemplateInputs templates,
        List<Delivery> drops,
        List<Intake.Refused> refused,
        @Nullable InputFile keyMap,
        RuleSet rules,
        JobOptions options,
        Limits limits) {

    /** With the default rule set, options and limits. */
    public static Job of(InputFile template, List<InputFile> drops) {
        List<Delivery> deliveries = drops.stream().map(Delivery::of).toList();
        return new Job(
                TemplateInputs.of(template, null),
                deliveries,
                List.of(),
                null,
                RuleSet.DEFAULT,
                JobOptions.DEFAULT,
                Limits.DEFAULT);
    }

    public Job with(RuleSet otherRules) {
        return new Job(templates, drops, refused, keyMap, otherRules, options, limits);
    }

    public Job with(JobOptions otherOptions) {
        return new Job(templates, drops, refused, keyMap, rules, otherOptions, limits);
    }

    /** With these listed as refused too. */
    public Job refusing(List<Intake.Refused> more) {
        return new Job(
                templates,
                drops,
                Stream.concat(refused.stream(), more.stream()).toList(),
                keyMap,
                rules,
                options,
                limits);
    }

    /** The drops that will be refused for their paths alone, which takes no reading. */
    public List<Intake.Refused> clashes() {
        return PathClashes.among(drops, options);
    }

    /** On a history of its own. Throws a {@link Refusal} if the template or every drop is refused. */
    public Result run(Progress progress) {
        var history = new History();
        UploadImporter.Imported imported =
                new UploadImporter(this, RunContext.ALONE, history, DecisionLog.EMPTY).run(progress);
        return Result.of(history, DecisionLog.EMPTY, imported, rules, options);
    }

    /** The same, as a three-way merge: the drops were made from these files, which have their paths. */
    public Result runFrom(List<Delivery> base, Progress progress) {
        var history = new History();
        var first = new Job(templates, base, List.of(), keyMap, rules, options, limits);
        RunOutline outline = new UploadImporter(
                        first, RunContext.offline(false, RunContext.Base.THESE_DROPS), history, DecisionLog.EMPTY)
                .run(progress)
                .outline();
        if (!outline.refused().isEmpty()) {
            throw PathClashes.allRefused(outline.refused());
        }
        UploadImporter.Imported imported = new UploadImporter(
                        this, RunContext.offline(true, RunContext.Base.LAST_UPLOAD), history, DecisionLog.EMPTY)
                .run(progress);
        if (history.drops().stream().noneMatch(drop -> drop.isDelivery() && drop.upload() > outline.upload())) {
            throw PathClashes.allRefused(imported.outline().refused());
        }
        return Result.of(history, DecisionLog.EMPTY, imported, rules, options);
    }
}
