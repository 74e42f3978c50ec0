package porekey.run;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.project.StoredFile.Kind;
import porekey.rekey.Job;
import porekey.rekey.Options;

/** All that a run is made from. */
record RunInputs(List<Piece> pieces, List<Intake.Refused> refused, RuleSet rules, Options options) {
    /** Stored files passed the limits of their day. Lowering one later must not change an old run. */
    private static final Limits NO_LIMITS =
            new Limits(Integer.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

    Job job() {
        return job(NO_LIMITS);
    }

    Job job(Limits limits) {
        return new Job(
                Objects.requireNonNull(first(Kind.TEMPLATE)),
                pieces.stream().filter(Piece::isDrop).map(Piece::delivery).toList(),
                refused,
                first(Kind.OLD_TEMPLATE),
                first(Kind.KEY_MAP),
                rules,
                options,
                limits);
    }

    private @Nullable InputFile first(Kind kind) {
        return pieces.stream()
                .filter(piece -> piece.kind() == kind)
                .map(Piece::file)
                .findFirst()
                .orElse(null);
    }
}
