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
import porekey.match.RuleSetJson;
import porekey.project.StoredFile.Kind;
import porekey.rekey.Job;
import porekey.rekey.RunContext;
import porekey.rekey.input.Template;

/**
 * The files of a run, and what it was asked to do with them.
 *
 * @param pieces its template and side files, and the drops that came with it. A run of release 1.0 has its stored ones too.
 */
public record RunInputs(Run run, List<Piece> pieces, RuleSet rules, boolean replace) {
    /** Stored files passed the limits of their day. Lowering one later must not change an old run. */
    private static final Limits NO_LIMITS =
            new Limits(Integer.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

    public Job job(List<Piece> drops) {
        return new Job(
                Piece.templates(pieces),
                drops.stream().map(Piece::delivery).toList(),
                run.passedOver().refused(),
                file(Kind.KEY_MAP),
                rules,
                run.options().forJob(),
                NO_LIMITS);
    }

    public RunContext context(Set<Integer> removedDrops) {
        String keyMap = first(Kind.KEY_MAP)
                .map(piece -> piece.print().sha256().substring(0, 16))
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

    public List<Piece> drops() {
        return pieces.stream().filter(Piece::isDrop).toList();
    }

    /** Those that came with the run. */
    List<Piece> ownDrops() {
        return drops().stream()
                .filter(drop -> drop.sender().at().equals(run.createdAt()))
                .toList();
    }

    Template template() {
        return Template.read(Piece.templates(pieces), NO_LIMITS);
    }

    Optional<Piece> first(Kind kind) {
        return pieces.stream().filter(piece -> piece.kind() == kind).findFirst();
    }

    private @Nullable InputFile file(Kind kind) {
        return first(kind).map(Piece::file).orElse(null);
    }
}
