package porekey.run.worker;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.history.DecisionLog;
import porekey.history.History;
import porekey.history.Sender;
import porekey.intake.Intake;
import porekey.project.files.StoredFile;
import porekey.project.files.StoredFiles;
import porekey.project.files.Uploads;
import porekey.rekey.Job;
import porekey.rekey.RunContext;
import porekey.rekey.RunOutline;
import porekey.rekey.UploadImporter;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Progress;
import porekey.run.RunFile;
import porekey.run.RunInputs;

/** Adds to a history the stored drops that no run has recorded: theirs was cancelled, failed or deleted first. */
@ApplicationScoped
public class UnrecordedDrops {
    /** What the next run must tell of them. */
    public record Told(List<Warning> warnings, List<Intake.Refused> refused) {}

    private final StoredFiles storedFiles;
    private final Uploads uploads;

    UnrecordedDrops(StoredFiles storedFiles, Uploads uploads) {
        this.storedFiles = storedFiles;
        this.uploads = uploads;
    }

    /** Each of their uploads stays one. */
    public Told record(RunInputs inputs, History history, DecisionLog decisions) {
        var warnings = new ArrayList<Warning>();
        var refused = new ArrayList<Intake.Refused>();
        for (StoredFiles.Waiting upload :
                storedFiles.waitingBefore(inputs.run().projectId(), inputs.run().id())) {
            List<RunFile> drops = upload.files().stream()
                    .filter(file -> file.uploadedAt().isBefore(inputs.run().createdAt()))
                    .map(file -> RunFile.stored(file, uploads))
                    // A run of release 1.0 lists the stored drops that it used.
                    .filter(runFile -> inputs.drops().stream()
                            .noneMatch(own -> own.print().equals(runFile.print())
                                    && own.file().path().equals(runFile.file().path())))
                    .toList();
            if (drops.isEmpty()) {
                continue;
            }
            Sender sender = drops.get(0).sender();
            if (inputs.first(StoredFile.Kind.OLD_TEMPLATE)
                    .filter(old -> old.sender().at().isAfter(sender.at()))
                    .isPresent()) {
                drops.forEach(drop -> refused.add(outdated(drop)));
                continue;
            }
            Job own = inputs.job(drops);
            var options = new JobOptions(own.options().prefer(), own.options().source(), true, false);
            var job =
                    new Job(own.templates(), own.drops(), List.of(), own.keyMap(), own.rules(), options, own.limits());
            RunContext run = inputs.context(Set.of());
            var context =
                    new RunContext(true, upload.replace(), run.base(), sender, run.rules(), run.keyMap(), Set.of());
            try {
                RunOutline outline = new UploadImporter(job, context, history, decisions)
                        .run(Progress.SILENT)
                        .outline();
                refused.addAll(outline.refused());
                warnings.addAll(outline.warnings());
                outline.outputs().stream()
                        .flatMap(output -> output.warnings().stream())
                        .filter(warning -> drops.stream()
                                .anyMatch(drop -> List.of(
                                                drop.file().name(), drop.file().path())
                                        .contains(warning.file())))
                        .forEach(warnings::add);
            } catch (Refusal refusal) {
                drops.forEach(drop -> refused.add(new Intake.Refused(drop.file().path(), refusal.problem())));
            }
        }
        return new Told(warnings, refused);
    }

    /** Reading a drop's keys with the sources of a later export would hide the edits between the two. */
    private static Intake.Refused outdated(RunFile drop) {
        String message =
                "it was stored before the project's present old template. If it was made from that export, upload it again; if not, remove it.";
        return new Intake.Refused(
                drop.file().path(),
                new Warning("other-old-template", drop.file().name(), 0, message));
    }
}
