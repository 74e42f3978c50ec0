package porekey.run.submit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.layout.Placement;
import porekey.layout.Placer;
import porekey.project.files.StoredFile;
import porekey.rekey.StoredOutputs;
import porekey.run.PassedOver;
import porekey.run.RunFile;

/** Tells of each file of an upload what a {@link UploadScreening} made of it. It has no rule of its own. */
final class UploadPlanner {
    private record Opened(String name, List<InputFile> drops, List<Warning> refused, List<Warning> notes) {}

    private final Submission submission;
    private final StoredOutputs outputs;
    private final List<Opened> sentFiles = new ArrayList<>();

    /** Adds the sent files to the intake, and notes what each brought. */
    UploadPlanner(Submission submission, Intake intake, StoredOutputs outputs) {
        this.submission = submission;
        this.outputs = outputs;
        for (Submission.SentFile sentFile : submission.sentFiles()) {
            int files = intake.files().size();
            int refused = intake.refused().size();
            int skipped = intake.skipped().size();
            intake.add(sentFile.file(), sentFile.name());
            sentFiles.add(new Opened(
                    sentFile.name(),
                    after(files, intake.files()),
                    problems(after(refused, intake.refused())),
                    after(skipped, intake.skipped())));
        }
    }

    UploadPlan screened(UploadScreening screening) {
        PassedOver passedOver = screening.passedOver();
        return plan(
                screening.accepted(),
                screening.templates().toList(),
                passedOver.skipped(),
                problems(passedOver.refused()),
                null);
    }

    UploadPlan refused(List<Warning> refusals) {
        Set<String> shown = Stream.concat(
                        submission.build().templates().stream().map(InputFile::name),
                        sentFiles.stream()
                                .flatMap(sentFile -> Stream.concat(
                                        sentFile.drops.stream().flatMap(drop -> Stream.of(drop.name(), pathOf(drop))),
                                        sentFile.refused.stream().map(Warning::file))))
                .collect(Collectors.toSet());
        String obstacle = refusals.stream()
                .filter(refusal -> !shown.contains(refusal.file()))
                .map(Warning::describe)
                .findFirst()
                .orElse(null);
        return plan(List.of(), List.of(), List.of(), refusals, obstacle);
    }

    UploadPlan stopped(String obstacle) {
        return plan(List.of(), List.of(), List.of(), List.of(), obstacle);
    }

    private UploadPlan plan(
            List<RunFile> accepted,
            List<RunFile> templates,
            List<Warning> remarks,
            List<Warning> refusals,
            @Nullable String obstacle) {
        return new UploadPlan(
                submission.build().templates().stream()
                        .map(file -> new UploadPlan.TemplatePlan(
                                runFileOf(file, accepted)
                                        .map(runFile -> runFile.placement().catalog())
                                        .orElse(""),
                                remarks.stream()
                                        .filter(each -> each.file().equals(file.name())
                                                && each.code().equals("new-catalog"))
                                        .toList(),
                                refusalOf(file, accepted, refusals)))
                        .toList(),
                sentFiles.stream()
                        .map(sentFile -> new UploadPlan.ParcelPlan(
                                sentFile.name,
                                sentFile.drops.stream()
                                        .map(drop -> route(drop, accepted, templates, refusals))
                                        .toList(),
                                sentFile.refused,
                                sentFile.notes))
                        .toList(),
                obstacle,
                !outputs.all().isEmpty());
    }

    private UploadPlan.Route route(
            InputFile drop, List<RunFile> accepted, List<RunFile> templates, List<Warning> refusals) {
        RunFile runFile = runFileOf(drop, accepted).orElse(null);
        if (runFile == null) {
            Warning refusal = refusalOf(drop, accepted, refusals);
            return new UploadPlan.Route(
                    idOf(drop),
                    drop.name(),
                    pathOf(drop),
                    false,
                    refusal == null ? UploadPlan.Fate.UNKNOWN : UploadPlan.Fate.REFUSED,
                    refusal);
        }
        String output = runFile.file().path();
        Optional<Placement> catalog = templates.stream()
                .filter(each -> each.kind() == StoredFile.Kind.TEMPLATE)
                .map(RunFile::placement)
                .filter(each -> each.catalog().equals(runFile.placement().catalog()))
                .findFirst();
        return new UploadPlan.Route(
                idOf(drop),
                drop.name(),
                catalog.map(each -> Placer.outputPath(each, output)).orElse(output),
                catalog.isEmpty(),
                outputs.at(output).isPresent() ? UploadPlan.Fate.JOINS : UploadPlan.Fate.STARTS,
                null);
    }

    private static String idOf(InputFile drop) {
        try {
            return ChosenPaths.id(drop);
        } catch (Refusal unreadable) {
            return "unreadable";
        }
    }

    /** A file keeps its content wherever it is placed, whereas two may have one name. */
    private static Optional<RunFile> runFileOf(InputFile file, List<RunFile> accepted) {
        return accepted.stream()
                .filter(runFile -> runFile.file().content().equals(file.content()))
                .findFirst();
    }

    private String pathOf(InputFile drop) {
        return Objects.requireNonNullElse(submission.chosenPaths().typedFor(drop), drop.path());
    }

    /** A refusal names the file, or the path that several claim. */
    private @Nullable Warning refusalOf(InputFile file, List<RunFile> accepted, List<Warning> refusals) {
        List<String> names = runFileOf(file, accepted).isPresent() ? List.of() : List.of(file.name(), pathOf(file));
        return names.stream()
                .flatMap(name ->
                        refusals.stream().filter(refusal -> refusal.file().equals(name)))
                .findFirst()
                .orElse(null);
    }

    private static List<Warning> problems(List<Intake.Refused> refused) {
        return refused.stream().map(Intake.Refused::problem).toList();
    }

    private static <T> List<T> after(int count, List<T> list) {
        return list.subList(count, list.size());
    }
}
