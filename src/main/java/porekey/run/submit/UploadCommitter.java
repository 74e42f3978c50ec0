package porekey.run.submit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Audit;
import porekey.database.Sql;
import porekey.database.StoredJson;
import porekey.match.RuleSet;
import porekey.match.rules.RuleSetJson;
import porekey.problem.Rejection;
import porekey.project.Project;
import porekey.project.ProjectLocks;
import porekey.project.RuleSets;
import porekey.project.RuleVersion;
import porekey.project.files.StoredFile;
import porekey.project.files.StoredFile.Kind;
import porekey.project.files.StoredFiles;
import porekey.project.files.Upload;
import porekey.project.files.Uploads;
import porekey.request.QueryWords;
import porekey.run.PassedOver;
import porekey.run.Run;
import porekey.run.RunFile;
import porekey.run.RunFileRow;
import porekey.run.RunMetrics;
import porekey.run.RunRow;
import porekey.run.RunStatus;
import porekey.run.worker.RunScheduler;
import porekey.webhook.Outbox;
import porekey.webhook.WebhookEvent;

/** Commits a screened upload, its run and the run's task, all or none. */
@ApplicationScoped
@Transactional
class UploadCommitter {
    record Request(
            Project project,
            Submission submission,
            @Nullable String idempotencyKey,
            String digest) {}

    private final ProjectLocks locks;
    private final Uploads uploads;
    private final StoredFiles storedFiles;
    private final RuleSets ruleSets;
    private final RunScheduler scheduler;
    private final RunMetrics metrics;
    private final Access access;
    private final Audit audit;
    private final Outbox outbox;
    private final Sql sql;

    UploadCommitter(
            ProjectLocks locks,
            Uploads uploads,
            StoredFiles storedFiles,
            RuleSets ruleSets,
            RunScheduler scheduler,
            RunMetrics metrics,
            Access access,
            Audit audit,
            Outbox outbox,
            Sql sql) {
        this.locks = locks;
        this.uploads = uploads;
        this.storedFiles = storedFiles;
        this.ruleSets = ruleSets;
        this.scheduler = scheduler;
        this.metrics = metrics;
        this.access = access;
        this.audit = audit;
        this.outbox = outbox;
        this.sql = sql;
    }

    Run register(Request request, List<RunFile> runFiles, PassedOver passedOver) {
        return earlier(request).orElseGet(() -> {
            long projectId = request.project().id();
            Instant now = sql.now();
            boolean laterWins = request.submission().options().matching().laterWins();
            List<StoredFile> fresh = runFiles.stream()
                    .map(runFile -> store(projectId, runFile, laterWins, now))
                    .toList();
            RunRow run = addRun(request, passedOver, now);
            storedFiles.add(
                    projectId,
                    run.id,
                    fresh,
                    request.submission().replace(),
                    request.submission().build().whole());
            var files = new ArrayList<>(fresh);
            if (request.submission().options().useStored()) {
                files.removeIf(file -> !file.kind().holdsTexts());
                files.addAll(0, storedFiles.templates(projectId));
            }
            if (files.stream().noneMatch(file -> file.kind() == Kind.TEMPLATE)) {
                throw UploadScreening.missing("template", request.submission().options());
            } else if (!storedFiles.hasDrops(projectId)) {
                throw UploadScreening.missing("drop", request.submission().options());
            }
            for (StoredFile file : files) {
                var row = new RunFileRow();
                row.runId = run.id;
                row.persistAs(file);
            }
            uploads.collect(projectId);
            scheduler.enqueue(run.id);
            audit.record(projectId, "run.upload", "run " + run.id + ", " + QueryWords.counted(fresh.size(), "file"));
            return run.toRun();
        });
    }

    /** For files that cannot even be read. They are not kept, since every run with useStored would fail on them. */
    Run registerFailed(Request request, String error) {
        return earlier(request).orElseGet(() -> {
            RunRow run = addRun(request, new PassedOver(List.of(), List.of()), sql.now());
            run.error = error;
            run.end(RunStatus.FAILED, run.createdAt);
            metrics.ended(RunStatus.FAILED);
            outbox.raise(run.projectId, WebhookEvent.runFailed(run.id));
            audit.record(run.projectId, "run.upload", "run " + run.id + ", too large to keep");
            return run.toRun();
        });
    }

    /** Takes the project's lock first, so that a retry which overtakes its original still makes no second run. */
    private Optional<Run> earlier(Request request) {
        locks.lock(request.project().id(), ProjectLocks.Part.FILES);
        if (request.idempotencyKey() == null) {
            return Optional.empty();
        }
        Optional<RunRow> run = RunRow.find(
                        "projectId = ?1 and idempotencyKey = ?2",
                        request.project().id(),
                        request.idempotencyKey())
                .firstResultOptional();
        if (run.isPresent() && !run.get().requestDigest.equals(request.digest())) {
            throw new Rejection(
                    422,
                    "idempotency-key-reused",
                    "This Idempotency-Key made run " + run.get().id + " from other files or options. Use a new key.");
        }
        return run.map(RunRow::toRun);
    }

    private StoredFile store(long projectId, RunFile runFile, boolean laterWins, Instant now) {
        Upload upload = uploads.add(projectId, runFile.file(), runFile.print());
        String encoding = runFile.encoding() == null ? null : runFile.encoding().name();
        return new StoredFile(
                0,
                runFile.kind(),
                runFile.file().path(),
                runFile.file().name(),
                upload,
                encoding,
                laterWins,
                now,
                access.caller().name(),
                runFile.placement());
    }

    private RunRow addRun(Request request, PassedOver passedOver, Instant now) {
        RuleSet ownRules = request.submission().rules();
        RuleVersion latest = ruleSets.latest(request.project().slug());
        var run = new RunRow();
        run.projectId = request.project().id();
        run.slug = request.project().slug();
        run.status = RunStatus.QUEUED;
        run.replaces = request.submission().replace();
        run.ruleVersion = ownRules == null ? latest.version() : null;
        run.rules = RuleSetJson.writeResolved(ownRules == null ? latest.rules() : ownRules);
        run.options = StoredJson.write(request.submission().options());
        run.passedOver = StoredJson.write(passedOver);
        run.idempotencyKey = request.idempotencyKey();
        run.requestDigest = request.digest();
        run.createdBy = access.caller().name();
        run.createdAt = now;
        run.persist();
        return run;
    }
}
