package porekey.run.submit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.history.History;
import porekey.history.Sender;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.layout.Placement;
import porekey.layout.Placer;
import porekey.match.RuleSet;
import porekey.problem.Problem;
import porekey.problem.Rejection;
import porekey.project.files.StoredFile.Kind;
import porekey.rekey.DropAdmission;
import porekey.rekey.Job;
import porekey.rekey.RunContext;
import porekey.rekey.StoredOutputs;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.DropReader;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.PathClashes;
import porekey.rekey.input.Template;
import porekey.run.HeapEstimate;
import porekey.run.PassedOver;
import porekey.run.RunFile;
import porekey.run.RunOptions;

/**
 * Reads an upload before anything is stored, so that what the command line would refuse is refused while the client
 * still listens, and a bad file never joins the project's stored ones. It holds one drop in memory at a time.
 */
final class UploadScreening {
    private final Submission submission;
    private final Limits limits;
    private final List<RunFile> uploaded = new ArrayList<>();
    private final List<RunFile> stored;
    private final boolean hasCatalogs;
    private final List<Intake.Refused> refused;
    private final List<Warning> remarks = new ArrayList<>();

    /** Takes the drops that the intake found, and the project's templates and side files. */
    UploadScreening(Submission submission, Intake intake, List<RunFile> kept, History history, Limits limits) {
        this.submission = submission;
        this.limits = limits;
        var placed = new PlacedUpload(
                submission,
                Stream.concat(submission.drops().stream(), intake.files().stream())
                        .map(submission.chosenPaths()::applyTo)
                        .toList(),
                intake.refused(),
                kept,
                new StoredOutputs(history),
                limits);
        stored = placed.stillStored();
        hasCatalogs = placed.hasCatalogs();
        uploaded.addAll(placed.runFiles());
        refused = new ArrayList<>(placed.refused());
        remarks.addAll(intake.skipped());
        remarks.addAll(placed.remarks());
        if (file(Kind.TEMPLATE) == null) {
            throw missing("template", submission.options());
        }

        requireDrops();
    }

    /** The uploaded files that have not been refused, each drop under the path of the output that it joins. */
    List<RunFile> accepted() {
        return List.copyOf(uploaded);
    }

    PassedOver passedOver() {
        return new PassedOver(List.copyOf(remarks), List.copyOf(refused));
    }

    /** Of reading them. */
    HeapEstimate estimate() {
        return HeapEstimate.of(Stream.concat(templates(), drops().stream()).toList())
                .oneDropAtATime();
    }

    /** Throws if the template or every drop is refused. */
    void read(History history) {
        var job = new Job(
                RunFile.templates(templates().toList()),
                List.of(),
                List.of(),
                file(Kind.KEY_MAP),
                RuleSet.DEFAULT,
                JobOptions.DEFAULT,
                limits);
        Template template = Template.read(job.templates(), limits);
        boolean useStored = submission.options().useStored();
        var context = new RunContext(
                useStored, submission.replace(), RunContext.Base.NEAREST, Sender.UNKNOWN, "", "", Set.of());
        var admission = new DropAdmission(history, template, job, context);
        var reader = DropReader.of(limits, template, job.templates());
        UnaryOperator<Delivery> inStatedLanguage = admission.stored().inStatedLanguage(context);
        Function<RunFile, Drop> read = runFile -> reader.readAlone(inStatedLanguage.apply(runFile.delivery()));
        var namesakes = new NamesakeDrops(
                drops().stream().filter(this::mayJoinAnotherPath).toList(), read);
        refuseClashes(drops().stream()
                .filter(runFile -> !namesakes.has(runFile.file().path()))
                .toList());
        var runFiles = new HashMap<Delivery, RunFile>();
        for (RunFile runFile : drops()) {
            try {
                if (runFile.kind() == Kind.EDITED_OUTPUT) {
                    runFile.file().catalog(null, limits);
                    continue;
                }
                Drop drop = read.apply(runFile);
                String path = !mayJoinAnotherPath(runFile)
                        ? drop.path()
                        : namesakes.has(drop.path())
                                ? NamesakeDrops.pathFor(drop, admission.stored())
                                : admission.stored().pathFor(drop, submission.foundAt(drop.path()));
                RunFile joined = runFile.at(path);
                admission
                        .admit(drop, path)
                        .ifPresentOrElse(
                                problem -> refuse(runFile, problem),
                                () -> uploaded.set(uploaded.indexOf(runFile), joined));
                runFiles.put(drop.delivery(), joined);
                if (!path.equals(drop.path())) {
                    remarks.add(new Warning("joined-output", drop.name(), 0, "it goes to the output " + path + "."));
                }
            } catch (Refusal refusal) {
                refuse(runFile, refusal.problem());
            }
        }
        admission
                .otherCatalogs()
                .forEach((delivery, problem) -> refuse(Objects.requireNonNull(runFiles.get(delivery)), problem));
        requireDrops();
    }

    /** For files that the heap cannot hold: refuses what can be found at fault without holding it. */
    void skim() {
        for (RunFile runFile : accepted()) {
            try {
                if (runFile.kind() != Kind.KEY_MAP
                        && runFile.kind() != Kind.LAYOUT
                        && !runFile.placed().isLanguageOnly()) {
                    runFile.file().screen(limits);
                }
            } catch (Refusal refusal) {
                if (!runFile.isDrop()) {
                    throw refusal;
                }
                refuse(runFile, refusal.problem());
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

    private boolean mayJoinAnotherPath(RunFile drop) {
        return submission.options().useStored()
                && !hasCatalogs
                && drop.kind() == Kind.DROP
                && !drop.delivery().isLanguageOnly()
                && !submission.chosenPaths().has(drop.file().path());
    }

    private void refuseClashes(List<RunFile> drops) {
        List<Intake.Refused> clashes = PathClashes.among(
                drops.stream().map(RunFile::delivery).toList(),
                submission.options().matching());
        Set<String> clashing = clashes.stream().map(Intake.Refused::path).collect(Collectors.toSet());
        uploaded.removeIf(
                runFile -> runFile.isDrop() && clashing.contains(runFile.file().path()));
        refused.addAll(clashes);
    }

    private void refuse(RunFile drop, Warning problem) {
        Placement template = templates()
                .filter(each -> each.kind() == Kind.TEMPLATE)
                .map(RunFile::placement)
                .filter(each -> each.catalog().equals(drop.placement().catalog()))
                .findFirst()
                .orElse(Placement.NONE);
        refused.add(new Intake.Refused(Placer.outputPath(template, drop.file().path()), problem));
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
    Stream<RunFile> templates() {
        return Stream.concat(uploaded.stream(), stored.stream()).filter(runFile -> !runFile.isDrop());
    }

    private @Nullable InputFile file(Kind kind) {
        return templates()
                .filter(runFile -> runFile.kind() == kind)
                .map(RunFile::file)
                .findFirst()
                .orElse(null);
    }

    private List<RunFile> drops() {
        return uploaded.stream().filter(RunFile::isDrop).toList();
    }
}
