package porekey.rekey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.po.Refusal;
import porekey.rekey.input.Planner;

/**
 * Everything that a run is made from.
 *
 * @param drops in the order of their arrival
 * @param refused drops that were turned away before they could be read, to be listed with the others
 * @param oldTemplate the native file of the old export, for catalogs whose msgid is the key
 * @param keyMap a CSV of old and new keys
 */
public record Job(
        InputFile template,
        List<Delivery> drops,
        List<Intake.Refused> refused,
        @Nullable InputFile oldTemplate,
        @Nullable InputFile keyMap,
        RuleSet rules,
        Options options,
        Limits limits) {

    /** With the default rule set, options and limits. */
    public static Job of(InputFile template, List<InputFile> drops) {
        List<Delivery> deliveries = drops.stream().map(Delivery::of).toList();
        return new Job(template, deliveries, List.of(), null, null, RuleSet.DEFAULT, Options.DEFAULT, Limits.DEFAULT);
    }

    public Job with(RuleSet otherRules) {
        return new Job(template, drops, refused, oldTemplate, keyMap, otherRules, options, limits);
    }

    public Job with(Options otherOptions) {
        return new Job(template, drops, refused, oldTemplate, keyMap, rules, otherOptions, limits);
    }

    /** The drops that will be refused for their paths alone, which takes no reading. */
    public List<Intake.Refused> clashes() {
        return Planner.clashes(drops, options);
    }

    /** Reads, matches and resolves. Throws a {@link Refusal} if the template or every drop is refused. */
    public Result run(Progress progress) {
        Inputs inputs = Inputs.read(this, progress);
        return inputs.resolve(inputs.match(progress));
    }
}
