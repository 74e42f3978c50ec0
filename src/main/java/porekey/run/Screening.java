package porekey.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.history.History;
import porekey.history.Sender;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.po.Refusal;
import porekey.po.Warning;
import porekey.problem.Problem;
import porekey.problem.Rejection;
import porekey.project.StoredFile.Kind;
import porekey.rekey.Admission;
import porekey.rekey.Job;
import porekey.rekey.RunContext;
import porekey.rekey.StoredOutputs;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.DropReader;
import porekey.rekey.input.Options;
import porekey.rekey.input.PathClashes;
import porekey.rekey.input.Template;

/**
 * Reads an upload before anything is stored, so that what the command line would refuse is refused while the client
 * still listens, and a bad file never joins the project's stored ones. It holds one drop in memory at a time.
 */
final class Screening {
    private final Submission submission;
    private final Limits limits;
    private final List<Piece> uploaded = new ArrayList<>();
    private final List<Piece> stored;
    private final boolean hasCatalogs;
    private final List<Intake.Refused> refused;
    private final List<Warning> remarks = new ArrayList<>();

    /** Takes the drops that the intake found, and the project's templates and side files. */
    Screening(Submission submission, Intake intake, List<Piece> kept, History history, Limits limits) {
        this.submission = submission;
        this.limits = limits;
        var placed = new PlacedUpload(
                submission,
                Stream.concat(submission.drops().stream(), intake.files().stream())
                        .map(submission.chosenPaths()::applyTo)
                        .toList(),
                kept,
                new StoredOutputs(history),
                limits);
        stored = placed.stillStored();
        hasCatalogs = placed.hasCatalogs();
        uploaded.addAll(placed.pieces());
        refused = new ArrayList<>(intake.refused());
        refused.addAll(placed.refused());
        remarks.addAll(intake.skipped());
        remarks.addAll(placed.remarks());
        if (file(Kind.TEMPLATE) == null) {
            throw missing("template", submission.options());
        }
        List<Intake.Refused> clashes = PathClashes.among(
                drops().stream().map(Piece::delivery).toList(),
                submission.options().matching());
        Set<String> clashing = clashes.stream().map(Intake.Refused::path).collect(Collectors.toSet());
        uploaded.removeIf(
                piece -> piece.isDrop() && clashing.contains(piece.file().path()));
        refused.addAll(clashes);
        requireDrops();
    }

    /** The uploaded files that have not been refused, each drop under the path of the output that it joins. */
    List<Piece> accepted() {
        return List.copyOf(uploaded);
    }

    PassedOver passedOver() {
        return new PassedOver(List.copyOf(remarks), List.copyOf(refused));
    }

    /** Of reading them. */
    Footprint footprint() {
        return Footprint.of(Stream.concat(templates(), drops().stream()).toList())
                .oneDropAtATime();
    }

    /** Throws if the template or every drop is refused. */
    void read(History history) {
        var job = new Job(
                Piece.templates(templates().toList()),
                List.of(),
                List.of(),
                file(Kind.KEY_MAP),
                RuleSet.DEFAULT,
                Options.DEFAULT,
                limits);
        Template template = Template.read(job.templates(), limits);
        boolean useStored = submission.options().useStored();
        var context = new RunContext(
                useStored, submission.replace(), RunContext.Base.NEAREST, Sender.UNKNOWN, "", "", Set.of());
        var admission = new Admission(history, template, job, context);
        var reader = DropReader.of(limits, template, job.templates());
        UnaryOperator<Delivery> inStatedLanguage = admission.stored().inStatedLanguage(context);
        var pieces = new HashMap<Delivery, Piece>();
        for (Piece piece : drops()) {
            try {
                if (piece.kind() == Kind.EDITED_OUTPUT) {
                    piece.file().catalog(null, limits);
                    continue;
                }
                Drop drop = reader.readAlone(inStatedLanguage.apply(piece.delivery()));
                String path = useStored
                                && !hasCatalogs
                                && !piece.delivery().isLanguageOnly()
                                && !submission.chosenPaths().has(drop.path())
                        ? admission.stored().pathFor(drop, submission.foundAt(drop.path()))
                        : drop.path();
                Piece joined = piece.at(path);
                admission
                        .admit(drop, path)
                        .ifPresentOrElse(
                                problem -> refuse(piece, problem), () -> uploaded.set(uploaded.indexOf(piece), joined));
                pieces.put(drop.delivery(), joined);
                if (!path.equals(drop.path())) {
                    remarks.add(new Warning("joined-output", drop.name(), 0, "it goes to the output " + path + "."));
                }
            } catch (Refusal refusal) {
                uploaded.remove(piece);
                refused.add(new Intake.Refused(
                        template.outputPath(
                                piece.placement().catalog(), piece.file().path()),
                        refusal.problem()));
            }
        }
        admission
                .otherCatalogs()
                .forEach((delivery, problem) -> refuse(Objects.requireNonNull(pieces.get(delivery)), problem));
        requireDrops();
    }

    /** For files that the heap cannot hold: refuses what can be found at fault without holding it. */
    void skim() {
        for (Piece piece : accepted()) {
            try {
                if (piece.kind() != Kind.KEY_MAP
                        && piece.kind() != Kind.LAYOUT
                        && !piece.placed().isLanguageOnly()) {
                    piece.file().screen(limits);
                }
            } catch (Refusal refusal) {
                if (!piece.isDrop()) {
                    throw refusal;
                }
                refuse(piece, refusal.problem());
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

    private void refuse(Piece drop, Warning problem) {
        refused.add(new Intake.Refused(drop.file().path(), problem));
        uploaded.remove(drop);
    }

    private void requireDrops() {
        if (drops().isEmpty() && !refused.isEmpty()) {
            throw new Rejection(Problem.refused(
                    refused.stream().map(Intake.Refused::problem).distinct().toList()));
        } else if (drops().isEmpty() && !submission.options().useStored()) {
            throw missing("drop", submission.options());
        }
    }

    /** The template and its side files, each uploaded one in place of the stored one. */
    Stream<Piece> templates() {
        return Stream.concat(uploaded.stream(), stored.stream()).filter(piece -> !piece.isDrop());
    }

    private @Nullable InputFile file(Kind kind) {
        return templates()
                .filter(piece -> piece.kind() == kind)
                .map(Piece::file)
                .findFirst()
                .orElse(null);
    }

    private List<Piece> drops() {
        return uploaded.stream().filter(Piece::isDrop).toList();
    }
}
