package porekey.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.po.Refusal;
import porekey.problem.Problem;
import porekey.problem.Rejection;
import porekey.project.StoredFile.Kind;
import porekey.rekey.Admission;

/**
 * Reads an upload before anything is stored, so that what the command line would refuse is refused while the client
 * still listens, and a bad file never joins the project's stored ones. It holds one drop in memory at a time.
 */
final class Screening {
    private final Submission submission;
    private final Limits limits;
    private final List<Piece> uploaded = new ArrayList<>();
    private final List<Piece> stored;
    private final List<Intake.Refused> refused;

    /** Takes the drops that the intake found, and the stored files that the run will use as well. */
    Screening(Submission submission, Intake intake, List<Piece> stored, Limits limits) {
        this.submission = submission;
        this.limits = limits;
        this.stored = stored;
        this.refused = new ArrayList<>(intake.refused());
        add(Kind.TEMPLATE, submission.template());
        add(Kind.OLD_TEMPLATE, submission.oldTemplate());
        add(Kind.KEY_MAP, submission.keyMap());
        for (InputFile drop : Stream.concat(submission.drops().stream(), intake.files().stream())
                .toList()) {
            try {
                uploaded.add(Piece.uploaded(Kind.DROP, drop, submission.encoding()));
            } catch (Refusal unreadable) {
                refused.add(new Intake.Refused(drop.path(), unreadable.problem()));
            }
        }
        if (all().noneMatch(piece -> piece.kind() == Kind.TEMPLATE)) {
            throw missing("template", submission.options());
        }
        List<Intake.Refused> clashes =
                inputs(Stream.concat(templates(), drops(uploaded))).job(limits).clashes();
        Set<String> clashing = clashes.stream().map(Intake.Refused::path).collect(Collectors.toSet());
        uploaded.removeIf(
                piece -> piece.isDrop() && clashing.contains(piece.file().path()));
        refused.addAll(clashes);
        requireDrops();
    }

    /** The uploaded files that have not been refused. */
    List<Piece> accepted() {
        return List.copyOf(uploaded);
    }

    List<Intake.Refused> refused() {
        return List.copyOf(refused);
    }

    /** Of reading them. */
    Footprint footprint() {
        return Footprint.of(Stream.of(templates(), toRead().stream(), joined())
                        .flatMap(pieces -> pieces)
                        .toList())
                .oneDropAtATime();
    }

    /** Throws if the template or every drop is refused. */
    void read() {
        var admission = new Admission(inputs(templates()).job(limits));
        joined().forEach(drop -> admission.follow(drop.delivery()));
        boolean anyAccepted = false;
        var failures = new ArrayList<Intake.Refused>();
        for (Piece drop : toRead()) {
            try {
                if (!anyAccepted || drop.storedAt() == null) {
                    admission.admit(drop.delivery());
                    anyAccepted = true;
                }
            } catch (Refusal refusal) {
                if (!refusal.problem().file().equals(drop.file().name())) {
                    throw refusal;
                }
                failures.add(new Intake.Refused(drop.file().path(), refusal.problem()));
                uploaded.remove(drop);
            }
        }
        if (!anyAccepted) {
            throw allRefused(Stream.concat(refused.stream(), failures.stream()).toList());
        } else if (drops(uploaded).findAny().isPresent()) {
            refused.addAll(failures);
        }
    }

    /** For files that the heap cannot hold: refuses what can be found at fault without holding it. */
    void skim() {
        for (Piece piece : accepted()) {
            try {
                if (piece.kind() != Kind.KEY_MAP) {
                    piece.file().screen(limits);
                }
            } catch (Refusal refusal) {
                if (!piece.isDrop()) {
                    throw refusal;
                }
                refused.add(new Intake.Refused(piece.file().path(), refusal.problem()));
                uploaded.remove(piece);
            }
        }
        requireDrops();
    }

    static Rejection missing(String field, RunOptions options) {
        return Rejection.invalid("A run needs a " + field
                + (options.useStored()
                        ? ", and the project has none to use. Upload one."
                        : ". Upload one, or use the stored files too (useStored)."));
    }

    private void add(Kind kind, @Nullable InputFile file) {
        if (file != null) {
            uploaded.add(Piece.uploaded(kind, file, null));
        }
    }

    private void requireDrops() {
        if (drops(uploaded).findAny().isEmpty() && !refused.isEmpty()) {
            throw allRefused(refused);
        } else if (toRead().isEmpty()) {
            throw missing("drop", submission.options());
        }
    }

    /** The uploaded drops; without any, the stored ones, against which a new template is tried. */
    private List<Piece> toRead() {
        List<Piece> drops = drops(uploaded).toList();
        return drops.isEmpty() ? drops(stored).toList() : drops;
    }

    /** The stored drops that uploaded ones will be merged with. */
    private Stream<Piece> joined() {
        return drops(stored)
                .filter(earlier -> !submission.replace()
                        && drops(uploaded)
                                .anyMatch(drop -> drop.file()
                                                .path()
                                                .equalsIgnoreCase(earlier.file().path())
                                        && !drop.print().equals(earlier.print())));
    }

    /** The template and its side files, each uploaded one in place of the stored one. */
    private Stream<Piece> templates() {
        return Stream.of(Kind.TEMPLATE, Kind.OLD_TEMPLATE, Kind.KEY_MAP)
                .flatMap(kind -> all().filter(piece -> piece.kind() == kind).limit(1));
    }

    private Stream<Piece> all() {
        return Stream.concat(uploaded.stream(), stored.stream());
    }

    private RunInputs inputs(Stream<Piece> pieces) {
        return new RunInputs(
                pieces.toList(),
                List.of(),
                RuleSet.DEFAULT,
                submission.options().matching());
    }

    private static Stream<Piece> drops(List<Piece> pieces) {
        return pieces.stream().filter(Piece::isDrop);
    }

    private static Rejection allRefused(List<Intake.Refused> drops) {
        return new Rejection(Problem.refused(
                drops.stream().map(Intake.Refused::problem).distinct().toList()));
    }
}
