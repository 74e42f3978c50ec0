package porekey.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.history.History;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.intake.Sha256;
import porekey.layout.Placement;
import porekey.match.RuleSetJson;
import porekey.po.Refusal;
import porekey.po.Warning;
import porekey.problem.Rejection;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.project.StoredFiles;
import porekey.project.StoredJson;
import porekey.project.Uploads;
import porekey.rekey.StoredOutputs;
import porekey.store.Heap;
import porekey.store.Histories;
import porekey.store.Memory;

/** Starts runs. Call it outside a transaction: it may wait for memory. */
@ApplicationScoped
public class Submissions {
    private final Projects projects;
    private final StoredFiles storedFiles;
    private final Uploads uploads;
    private final Histories histories;
    private final Memory memory;
    private final Registrar registrar;
    private final RunScheduler scheduler;

    Submissions(
            Projects projects,
            StoredFiles storedFiles,
            Uploads uploads,
            Histories histories,
            Memory memory,
            Registrar registrar,
            RunScheduler scheduler) {
        this.projects = projects;
        this.storedFiles = storedFiles;
        this.uploads = uploads;
        this.histories = histories;
        this.memory = memory;
        this.registrar = registrar;
        this.scheduler = scheduler;
    }

    /**
     * Stores the upload and queues its run, or throws and stores nothing.
     *
     * @param idempotencyKey the same key with the same submission gives the run that it gave before
     */
    public Run start(String slug, Submission submission, @Nullable String idempotencyKey) {
        Project project = projects.get(slug, Role.LEAD);
        if (idempotencyKey != null && !idempotencyKey.matches("[ -~]{1,255}")) {
            throw Rejection.badRequest("An Idempotency-Key has 1 to 255 printable ASCII characters.");
        }
        Limits limits = Limits.fromEnvironment();
        try (Intake intake = intakeFor(submission, limits)) {
            submission.parcels().forEach(parcel -> intake.add(parcel.file(), parcel.name()));
            History history = histories.of(project.id()).history();
            var screening = new Screening(submission, intake, templates(project), history, limits);
            var request = new Registrar.Request(
                    project, submission, idempotencyKey, digest(submission, screening.accepted()));
            if (!read(screening, history)) {
                return registrar.registerFailed(
                        request, memory.tooLarge(screening.footprint().peak()));
            }
            Run run = registrar.register(request, screening.accepted(), screening.passedOver());
            scheduler.wake();
            return run;
        }
    }

    /** What {@link #start} would do with each file. It stores nothing. */
    public UploadPlan plan(String slug, Submission submission) {
        Project project = projects.get(slug, Role.LEAD);
        Limits limits = Limits.fromEnvironment();
        History history = histories.of(project.id()).history();
        try (Intake intake = intakeFor(submission, limits)) {
            var planner = new UploadPlanner(submission, intake, new StoredOutputs(history));
            try {
                var screening = new Screening(submission, intake, templates(project), history, limits);
                return read(screening, history)
                        ? planner.screened(screening)
                        : planner.stopped(memory.tooLarge(screening.footprint().peak()));
            } catch (Refusal refusal) {
                return planner.refused(List.of(refusal.problem()));
            } catch (Rejection rejection) {
                List<Warning> refused = rejection.problem().refused();
                return refused == null ? planner.stopped(rejection.problem().detail()) : planner.refused(refused);
            }
        }
    }

    private List<Piece> templates(Project project) {
        return storedFiles.templates(project.id()).stream()
                .map(file -> Piece.stored(file, uploads))
                .toList();
    }

    /** False if the heap cannot hold the files, even without those that are plainly at fault. */
    private boolean read(Screening screening, History history) {
        if (!memory.fits(screening.footprint().peak())) {
            screening.skim();
        }
        long need = screening.footprint().peak();
        if (!memory.fits(need)) {
            return false;
        }
        Heap<?>.Claim claim = memory.heap().claim(need);
        try (claim) {
            screening.read(history);
        }
        return true;
    }

    private static Intake intakeFor(Submission submission, Limits limits) {
        var intake = new Intake(limits);
        intake.decodeWith(submission.encoding());
        intake.expect(submission.parcels().stream().map(Submission.Parcel::name).toList());
        return intake;
    }

    private static String digest(Submission submission, List<Piece> pieces) {
        Sha256 digest = new Sha256()
                .add(StoredJson.write(submission.options()))
                .add(submission.replace() + " " + submission.encoding())
                .add(submission.rules() == null ? "" : RuleSetJson.write(submission.rules()));
        pieces.forEach(piece -> digest.add(piece.kind().name())
                .add(piece.file().path()
                        + (piece.placement().equals(Placement.NONE) ? "" : StoredJson.write(piece.placement())))
                .add(piece.print().sha256()));
        return digest.hex();
    }
}
