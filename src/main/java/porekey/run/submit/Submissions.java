package porekey.run.submit;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.database.StoredJson;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.history.History;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.intake.Sha256;
import porekey.layout.Placement;
import porekey.match.rules.RuleSetJson;
import porekey.problem.Rejection;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.project.files.StoredFiles;
import porekey.project.files.Uploads;
import porekey.rekey.StoredOutputs;
import porekey.run.Run;
import porekey.run.RunFile;
import porekey.run.worker.RunScheduler;
import porekey.store.HeapBudget;
import porekey.store.Histories;
import porekey.store.ServiceMemory;

/** Starts runs. Call it outside a transaction: it may wait for memory. */
@ApplicationScoped
public class Submissions {
    private final Projects projects;
    private final StoredFiles storedFiles;
    private final Uploads uploads;
    private final Histories histories;
    private final ServiceMemory memory;
    private final UploadCommitter committer;
    private final RunScheduler scheduler;

    Submissions(
            Projects projects,
            StoredFiles storedFiles,
            Uploads uploads,
            Histories histories,
            ServiceMemory memory,
            UploadCommitter committer,
            RunScheduler scheduler) {
        this.projects = projects;
        this.storedFiles = storedFiles;
        this.uploads = uploads;
        this.histories = histories;
        this.memory = memory;
        this.committer = committer;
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
            submission.sentFiles().forEach(sentFile -> intake.add(sentFile.file(), sentFile.name()));
            History history = histories.of(project.id()).history();
            var screening = new UploadScreening(submission, intake, templates(project), history, limits);
            var request = new UploadCommitter.Request(
                    project, submission, idempotencyKey, digest(submission, screening.accepted()));
            if (!read(screening, history)) {
                return committer.registerFailed(
                        request, memory.tooLarge(screening.estimate().peak()));
            }
            Run run = committer.register(request, screening.accepted(), screening.passedOver());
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
                var screening = new UploadScreening(submission, intake, templates(project), history, limits);
                return read(screening, history)
                        ? planner.screened(screening)
                        : planner.stopped(memory.tooLarge(screening.estimate().peak()));
            } catch (Refusal refusal) {
                return planner.refused(List.of(refusal.problem()));
            } catch (Rejection rejection) {
                List<Warning> refused = rejection.problem().refused();
                return refused == null ? planner.stopped(rejection.problem().detail()) : planner.refused(refused);
            }
        }
    }

    private List<RunFile> templates(Project project) {
        return storedFiles.templates(project.id()).stream()
                .map(file -> RunFile.stored(file, uploads))
                .toList();
    }

    /** False if the heap cannot hold the files, even without those that are plainly at fault. */
    private boolean read(UploadScreening screening, History history) {
        if (!memory.fits(screening.estimate().peak())) {
            screening.skim();
        }
        long need = screening.estimate().peak();
        if (!memory.fits(need)) {
            return false;
        }
        HeapBudget<?>.Claim claim = memory.heap().claim(need);
        try (claim) {
            screening.read(history);
        }
        return true;
    }

    private static Intake intakeFor(Submission submission, Limits limits) {
        var intake = new Intake(limits);
        intake.decodeWith(submission.encoding());
        intake.expect(
                submission.sentFiles().stream().map(Submission.SentFile::name).toList());
        return intake;
    }

    private static String digest(Submission submission, List<RunFile> runFiles) {
        Sha256 digest = new Sha256()
                .add(StoredJson.write(submission.options()))
                .add(submission.replace() + " " + submission.encoding())
                .add(submission.rules() == null ? "" : RuleSetJson.write(submission.rules()));
        runFiles.forEach(runFile -> digest.add(runFile.kind().name())
                .add(runFile.file().path()
                        + (runFile.placement().equals(Placement.NONE) ? "" : StoredJson.write(runFile.placement())))
                .add(runFile.print().sha256()));
        return digest.hex();
    }
}
