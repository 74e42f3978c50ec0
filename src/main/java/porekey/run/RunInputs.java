package porekey.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import porekey.history.Sender;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.intake.Sha256;
import porekey.match.RuleSet;
import porekey.match.rules.RuleSetJson;
import porekey.project.files.StoredFile.Kind;
import porekey.rekey.Job;
import porekey.rekey.RunContext;
import porekey.rekey.input.Template;

/**
 * The files of a run, and what it was asked to do with them.
 *
 * @param runFiles its template and side files, and the drops that came with it. A run of release 1.0 has its stored ones too.
 */
public record RunInputs(Run run, List<RunFile> runFiles, RuleSet rules, boolean replace) {
    /** Stored files passed the limits of their day. Lowering one later must not change an old run. */
    private static final Limits NO_LIMITS =
            new Limits(Integer.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

    public Job job(List<RunFile> drops) {
        return new Job(
                RunFile.templates(runFiles),
                drops.stream().map(RunFile::delivery).toList(),
                run.passedOver().refused(),
                file(Kind.KEY_MAP),
                rules,
                run.options().forJob(),
                NO_LIMITS);
    }

    public RunContext context(Set<Integer> removedDrops) {
        String keyMap = first(Kind.KEY_MAP)
                .map(runFile -> runFile.print().sha256().substring(0, 16))
                .orElse("");
        return new RunContext(
                run.options().useStored(),
                replace,
                RunContext.Base.NEAREST,
                new Sender(run.createdBy(), run.createdAt()),
                new Sha256()
                        .add(RuleSetJson.writeResolved(new RuleSet(rules.settings(), rules.rewrites(), rules.keyMap())))
                        .hex()
                        .substring(0, 16),
                keyMap,
                removedDrops);
    }

    public List<RunFile> drops() {
        return runFiles.stream().filter(RunFile::isDrop).toList();
    }

    /** Those that came with the run. */
    public List<RunFile> ownDrops() {
        return drops().stream()
                .filter(drop -> drop.sender().at().equals(run.createdAt()))
                .toList();
    }

    Template template() {
        return Template.read(RunFile.templates(runFiles), NO_LIMITS);
    }

    public Optional<RunFile> first(Kind kind) {
        return runFiles.stream().filter(runFile -> runFile.kind() == kind).findFirst();
    }

    private @Nullable InputFile file(Kind kind) {
        return first(kind).map(RunFile::file).orElse(null);
    }
}
