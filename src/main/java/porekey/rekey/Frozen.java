package porekey.rekey;

import java.util.List;
import porekey.match.Matching;
import porekey.match.RuleSet;
import porekey.po.Warning;
import porekey.rekey.input.Export;
import porekey.rekey.input.Template;
import porekey.rekey.outcome.Target;

/** The part of a result that no decision changes. */
public record Frozen(
        Inputs inputs,
        Template template,
        List<Target> targets,
        List<Matching> matchings,
        RuleSet rules,
        List<Warning> warnings) {

    /** The template as most translators see it: with its native edits, if any output takes them. */
    public Export entries() {
        for (Target target : targets) {
            if (target.plan().fresh() != template.export()) {
                return target.plan().fresh();
            }
        }
        return template.export();
    }
}
