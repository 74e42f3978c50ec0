package porekey.rekey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.match.Matching;
import porekey.match.RuleSet;
import porekey.match.Unit;
import porekey.match.pass.Matcher;
import porekey.po.Refusal;
import porekey.po.Warning;
import porekey.rekey.input.Doubts;
import porekey.rekey.input.Drop;
import porekey.rekey.input.Export;
import porekey.rekey.input.KeyMap;
import porekey.rekey.input.Plan;
import porekey.rekey.input.Planner;
import porekey.rekey.input.Reading;
import porekey.rekey.input.Template;
import porekey.rekey.outcome.LinkedDrop;
import porekey.rekey.outcome.Target;

/** A job whose files have been read. Matching is a step of its own, so that a service can store it and load it again. */
public final class Inputs {
    private final Job job;
    private final Template template;
    private final List<Plan> plans;
    private final List<Pairing> pairings;
    private final Map<String, String> keyMap;
    private final List<Intake.Refused> refused;
    private final List<Warning> warnings = new ArrayList<>();

    /** An old export and the template as it sees it. Both are compared by identity. */
    private record Pairing(Export old, Export fresh) {
        boolean serves(Plan plan, Drop drop) {
            return old == drop.export() && fresh == plan.fresh();
        }
    }

    private Inputs(Job job, Template template, List<Drop> drops, List<Intake.Refused> refused) {
        this.job = job;
        this.template = template;
        this.refused = List.copyOf(refused);
        ForkJoinTask<List<Warning>> duplicates =
                ForkJoinTask.adapt(template::duplicates).fork();
        plans = Planner.plan(template, drops, job.options());
        Stream.of(template.export(), drops.get(0).export()).parallel().forEach(Export::twins);
        pairings = new ArrayList<>();
        for (Plan plan : plans) {
            for (Drop drop : plan.drops()) {
                if (pairingOf(plan, drop) < 0) {
                    pairings.add(new Pairing(drop.export(), plan.fresh()));
                }
            }
        }
        InputFile map = job.keyMap();
        keyMap = completed(map == null ? Map.of() : KeyMap.read(map.name(), map.bytes(job.limits())));
        warnings.addAll(template.catalog().warnings());
        warnings.addAll(duplicates.join());
        warnings.addAll(Doubts.aboutSideFiles(job, template, drops, keyMap));
    }

    /** Throws a {@link Refusal} if the template or every drop is refused; other refusals are part of the result. */
    public static Inputs read(Job job, Progress progress) {
        var reading = new Reading(job, progress);
        return new Inputs(job, reading.template(), reading.drops(), reading.refused());
    }

    /** The drops that were refused while others were not. */
    public List<Intake.Refused> refused() {
        return refused;
    }

    /** One matching for each distinct export among the drops. */
    public List<Matching> match(Progress progress) {
        return match(job.rules(), progress);
    }

    /** As another rule set would match the same files. */
    public List<Matching> match(RuleSet rules, Progress progress) {
        Map<String, String> stated = statedKeys(rules);
        var matchings = new ArrayList<Matching>();
        for (Pairing pairing : pairings) {
            progress.report(Progress.Stage.MATCHING, matchings.size(), pairings.size());
            matchings.add(Matcher.match(pairing.old().twins(), pairing.fresh().twins(), rules, stated));
        }
        progress.report(Progress.Stage.MATCHING, pairings.size(), pairings.size());
        return List.copyOf(matchings);
    }

    /**
     * Names the entries that the matchings point into. A stored matching fits only while its fingerprint is the same;
     * a later version that reads a damaged file better must match it again.
     */
    public List<String> fingerprints() {
        return pairings.stream()
                .map(pairing -> pairing.old().finder().fingerprint() + "-"
                        + pairing.fresh().finder().fingerprint())
                .toList();
    }

    /** The old entries that one matching's candidates point into. */
    public List<Unit> oldEntries(int matching) {
        return pairings.get(matching).old().units();
    }

    /** The result before any decision. */
    public Result resolve(List<Matching> matchings) {
        if (matchings.size() != pairings.size()) {
            throw new IllegalArgumentException("These matchings were made from other files.");
        }
        List<Target> targets =
                plans.stream().map(plan -> target(plan, matchings)).toList();
        var run = new Frozen(this, template, targets, matchings, job.rules(), List.copyOf(warnings));
        return Result.undecided(run);
    }

    public Export oldExport(int matching) {
        return pairings.get(matching).old();
    }

    Template template() {
        return template;
    }

    List<Plan> plans() {
        return plans;
    }

    /** The old key for each new key. A row of the file displaces those of the rule set that share a key with it. */
    private Map<String, String> statedKeys(RuleSet rules) {
        var oldKeys = new LinkedHashMap<String, String>();
        rules.keyMap().forEach((oldKey, newKey) -> oldKeys.put(newKey, oldKey));
        var stated = new LinkedHashMap<>(completed(oldKeys));
        stated.values().removeAll(new HashSet<>(keyMap.values()));
        stated.putAll(keyMap);
        return stated;
    }

    private Map<String, String> completed(Map<String, String> oldKeys) {
        return oldKeys.isEmpty()
                ? oldKeys
                : KeyMap.completed(oldKeys, pairings.stream().map(Pairing::old).toList(), template.export());
    }

    private Target target(Plan plan, List<Matching> matchings) {
        var drops = new ArrayList<LinkedDrop>();
        for (Drop drop : plan.drops()) {
            int pairing = pairingOf(plan, drop);
            drops.add(new LinkedDrop(drop, pairing, matchings.get(pairing), template, plan.fresh()));
        }
        return new Target(
                plan, template, List.copyOf(drops), job.options(), job.rules().checks());
    }

    private int pairingOf(Plan plan, Drop drop) {
        return IntStream.range(0, pairings.size())
                .filter(i -> pairings.get(i).serves(plan, drop))
                .findFirst()
                .orElse(-1);
    }
}
