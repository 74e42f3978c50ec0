package porekey.run.submit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.layout.GameLayout;
import porekey.layout.LanguageFolders;
import porekey.layout.LayoutFile;
import porekey.layout.PlacedFile;
import porekey.layout.Placement;
import porekey.layout.Placer;
import porekey.layout.StatedLanguage;
import porekey.problem.Rejection;
import porekey.project.files.StoredFile.Kind;
import porekey.rekey.StoredOutputs;
import porekey.run.RunFile;

/** The files of an upload, each with its catalog and its language's output. It holds none in memory. */
public final class PlacedUpload {
    private final Submission submission;
    private final SubmittedBuild build;
    private final List<RunFile> stored;
    private final Limits limits;
    private final boolean hasCatalogs;
    private final List<RunFile> runFiles = new ArrayList<>();
    private final List<Intake.Refused> refused = new ArrayList<>();
    private final List<Warning> remarks = new ArrayList<>();

    /**
     * @param unopened the drops that the intake refused
     * @param kept the project's templates and side files
     */
    public PlacedUpload(
            Submission submission,
            List<InputFile> drops,
            List<Intake.Refused> unopened,
            List<RunFile> kept,
            StoredOutputs outputs,
            Limits limits) {
        this.submission = submission;
        this.limits = limits;
        build = submission.build();
        boolean useStored = submission.options().useStored();
        stored = useStored ? kept : List.of();
        hasCatalogs = build.layout() != null
                || build.templates().size() > 1
                || templates(stored).anyMatch(template -> !template.catalog().isEmpty());
        Stream.ofNullable(submission.keyMap()).forEach(map -> add(Kind.KEY_MAP, PlacedFile.asItIs(map)));
        if (hasCatalogs) {
            placeAmongCatalogs(drops, unopened, layout(kept, outputs), useStored ? outputs.languages() : Map.of());
        } else {
            if (build.oldTemplates().size() > 1) {
                throw Rejection.invalid("oldTemplate may be given only once for one template.");
            }
            build.templates().forEach(file -> add(Kind.TEMPLATE, PlacedFile.asItIs(file)));
            build.oldTemplates().forEach(file -> add(Kind.OLD_TEMPLATE, PlacedFile.asItIs(file)));
            submission.editedOutputs().forEach(file -> add(Kind.EDITED_OUTPUT, PlacedFile.asItIs(file)));
            refused.addAll(unopened);
            StatedLanguage.applied(build.languages(), drops).forEach(this::addDrop);
        }
    }

    public boolean hasCatalogs() {
        return hasCatalogs;
    }

    public List<RunFile> runFiles() {
        return runFiles;
    }

    /** The stored templates and side files that the run uses beside these. */
    List<RunFile> stillStored() {
        return stored.stream()
                .filter(earlier -> runFiles.stream()
                        .noneMatch(own -> own.kind() == earlier.kind()
                                && own.kind().replaces(own.placement(), earlier.placement(), build.whole())))
                .toList();
    }

    public List<Intake.Refused> refused() {
        return refused;
    }

    public List<Warning> remarks() {
        return remarks;
    }

    /** The upload's own, or else the project's, less the languages whose files have been removed since. */
    private GameLayout layout(List<RunFile> kept, StoredOutputs outputs) {
        InputFile own = build.layout();
        Set<String> present = outputs.languages().keySet().stream()
                .map(LanguageFolders::nameOf)
                .collect(Collectors.toSet());
        GameLayout layout = own != null
                ? LayoutFile.read(own, limits)
                : kept.stream()
                        .filter(runFile -> runFile.kind() == Kind.LAYOUT)
                        .map(runFile -> LayoutFile.read(runFile.file(), limits).onlyLanguages(present))
                        .findFirst()
                        .orElse(GameLayout.BY_FILE_NAME);
        GameLayout stated = layout.withLanguages(build.languages());
        if (own != null || !build.languages().isEmpty()) {
            byte[] text = LayoutFile.write(stated).getBytes(StandardCharsets.UTF_8);
            add(Kind.LAYOUT, PlacedFile.asItIs(InputFile.of(LayoutFile.NAME, text)));
        }
        return stated;
    }

    private void placeAmongCatalogs(
            List<InputFile> drops, List<Intake.Refused> unopened, GameLayout layout, Map<String, String> outputs) {
        List<Placement> known = templates(stored)
                .filter(template -> !template.catalog().isEmpty())
                .toList();
        var placer = new Placer(layout, build.whole() ? List.of() : known, outputs);
        for (PlacedFile template : placer.templates(build.templates())) {
            add(Kind.TEMPLATE, template);
            if (!known.isEmpty()
                    && known.stream().noneMatch(each -> each.catalog().equals(template.catalog()))) {
                remarks.add(new Warning(
                        "new-catalog",
                        template.file().name(),
                        0,
                        "it starts the catalog " + Quote.of(template.catalog()) + ". If it is a new export of another,"
                                + " remove it from the stored files, and upload it under that one's name."));
            }
        }
        placer.oldTemplates(build.oldTemplates()).forEach(old -> add(Kind.OLD_TEMPLATE, old));
        new Placer(layout, known, outputs)
                .outputs(submission.editedOutputs())
                .forEach(output -> add(Kind.EDITED_OUTPUT, output));
        placer.refuseUnopened(unopened);
        List<PlacedFile> placed = placer.drops(
                drops,
                build.currentOutputs(),
                submission.options().matching().merge(),
                file -> file.catalog(submission.encoding(), limits));
        if (submission.replace() && placed.stream().anyMatch(this::isCurrentOutput)) {
            throw Rejection.invalid("These drops are for a part of the game, and replace would take the rest from the"
                    + " sender's outputs. Use the stored files too (useStored).");
        }
        placed.forEach(this::addDrop);
        refused.addAll(placer.refused());
    }

    private boolean isCurrentOutput(PlacedFile drop) {
        return build.currentOutputs().stream()
                .anyMatch(output -> output.content().equals(drop.file().content()));
    }

    private static Stream<Placement> templates(List<RunFile> runFiles) {
        return runFiles.stream()
                .filter(runFile -> runFile.kind() == Kind.TEMPLATE)
                .map(RunFile::placement);
    }

    private void add(Kind kind, PlacedFile file) {
        runFiles.add(RunFile.uploaded(kind, file, null));
    }

    private void addDrop(PlacedFile drop) {
        try {
            runFiles.add(RunFile.uploaded(Kind.DROP, drop, submission.encoding()));
        } catch (Refusal unreadable) {
            refused.add(new Intake.Refused(drop.file().path(), unreadable.problem()));
        }
    }
}
