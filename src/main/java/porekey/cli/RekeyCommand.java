package porekey.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.history.state.Prefer;
import porekey.intake.AtomicFiles;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.po.Refusal;
import porekey.po.Warning;
import porekey.rekey.Job;
import porekey.rekey.Result;
import porekey.rekey.RulePatches;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Options;
import porekey.rekey.input.Progress;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OutputOptions;
import porekey.rekey.portable.DecisionJson;
import porekey.rekey.portable.PortableDecision;

/** The whole job, on files. */
@Command(
        name = "rekey",
        sortOptions = false,
        description = "Writes a fresh export with the translations of older drops filled in.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  porekey rekey --template en/Game.po --output de/Game.po vendor/de.po",
            "  porekey rekey --template en/Game.po --output out --strict delivery.zip",
            "  porekey rekey --template en/Game.po --output out --merge monday friday"
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done.",
            "1:Written, but a drop was refused or --strict found something.",
            "2:A bad call, or the template or every drop was refused.",
            "3:Any other failure."
        })
public final class RekeyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--template", required = true, paramLabel = "FILE", description = "The fresh export.")
    Path template;

    @Option(
            names = "--output",
            required = true,
            paramLabel = "PATH",
            description = "A file for one .po drop; otherwise a folder that repeats the drops' paths.")
    Path output;

    @Mixin
    OutputFlags flags;

    @Mixin
    Reports reports;

    @Option(names = "--rules", paramLabel = "FILE", description = "A rule set, as JSON.")
    @Nullable
    Path rules;

    @Option(
            names = "--prefer",
            paramLabel = "drop|template",
            description = "Who wins where a template in the drop's language has another translation.")
    Prefer prefer = Prefer.NEITHER;

    @Option(names = "--key-map", paramLabel = "FILE", description = "A CSV of known old and new keys.")
    @Nullable
    Path keyMap;

    @Option(
            names = "--old-template",
            paramLabel = "FILE",
            description = "The old export's native file, for catalogs whose msgids are keys.")
    @Nullable
    Path oldTemplate;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of drops that would be refused without it.")
    @Nullable
    String encoding;

    @Option(
            names = "--source",
            paramLabel = "msgid|msgstr",
            description = "Which field of a native-culture template is the source. By default the drops decide.")
    Options.Source source = Options.Source.AUTO;

    @Option(names = "--merge", description = "Merge drops with one path into one output.")
    boolean merge;

    @Option(names = "--later-wins", description = "Merge, and let the later drop settle a disagreement.")
    boolean laterWins;

    @Option(
            names = "--decisions",
            paramLabel = "FILE",
            description = "Apply a project's decisions, from 'porekey pull --decisions'.")
    @Nullable
    Path decisions;

    @Option(
            names = "--base",
            paramLabel = "PATH",
            description =
                    "What the drops were made from: a .po, a folder or a ZIP. Only what they changed in it is taken.")
    @Nullable
    Path base;

    @Parameters(arity = "1..*", paramLabel = "DROP", description = "A .po, a folder or a ZIP; earlier ones first.")
    List<Path> drops;

    @Override
    public Integer call() throws IOException {
        Limits limits = Limits.fromEnvironment();
        var options = new Options(prefer, source, merge || laterWins || base != null, laterWins);
        String written = spec.findOption("--output").stringValues().get(0);
        var destination = Destination.of(output, written, drops, options.merge());
        reports.check(spec.commandLine(), inputs());
        var messages = new Messages(spec.commandLine().getErr());
        Result result;
        try (var intake = new Intake(limits);
                var baseIntake = new Intake(limits)) {
            intake.decodeWith(encoding == null ? null : EncodingName.read(encoding, spec.commandLine()));
            new DropPaths(drops, destination).addTo(intake);
            messages.warn(intake.skipped());
            Job job = job(intake, options, limits);
            result = base == null
                    ? job.run(Progress.SILENT)
                    : job.runFrom(baseFiles(base, job, baseIntake), Progress.SILENT);
            result = RulePatches.accepted(decided(result, limits, messages));
        }

        messages.warn(destination.doubts());
        OutputOptions layout = flags.layout();
        List<FileResult> files = result.files();
        // The other core works out the obsolete entries and the totals, which each file keeps.
        ForkJoinTask<?> totals = ForkJoinTask.adapt(() -> files.forEach(file -> {
                    file.warnings(layout);
                    file.counts();
                }))
                .fork();
        var kept = new KeptFiles(
                result.refused().stream().map(Intake.Refused::problem).toList(),
                result.outline().outputs().stream()
                        .flatMap(each -> each.warnings().stream())
                        .toList());
        var notWritten = new ArrayList<String>();
        for (FileResult file : files) {
            Path place = destination.place(file.path());
            Optional<String> whyNot = kept.whyNot(place, KeptFiles::named);
            if (whyNot.isPresent()) {
                notWritten.add(whyNot.get());
            } else {
                AtomicFiles.replace(place, out -> file.write(layout, out));
            }
        }
        if (notWritten.size() == files.size()) {
            messages.about(result, layout);
            notWritten.forEach(messages::error);
            return ExitCode.REFUSED;
        }
        totals.join();
        reports.write(result);
        messages.about(result, layout);
        notWritten.forEach(messages::error);
        Summary.print(result, layout, output, spec.commandLine().getOut());
        boolean needsAttention =
                result.files().stream().anyMatch(file -> file.counts().needsAttention());
        return flags.exitCode(needsAttention, !result.refused().isEmpty() || !notWritten.isEmpty(), messages);
    }

    private List<@Nullable Path> inputs() {
        var inputs = new ArrayList<@Nullable Path>(drops);
        Collections.addAll(inputs, template, oldTemplate, rules, keyMap, decisions, base);
        return inputs;
    }

    private Job job(Intake intake, Options options, Limits limits) {
        Charset charset = encoding == null ? null : EncodingName.read(encoding, spec.commandLine());
        return new Job(
                InputFile.of(template),
                intake.files().stream().map(file -> new Delivery(file, charset)).toList(),
                intake.refused(),
                oldTemplate == null ? null : InputFile.of(oldTemplate),
                keyMap == null ? null : InputFile.of(keyMap),
                RulesFile.read(rules, limits),
                options,
                limits);
    }

    /** One for each output. A loose file is the base of the only one, whatever its name. */
    private static List<Delivery> baseFiles(Path base, Job job, Intake intake) {
        List<String> paths =
                job.drops().stream().map(drop -> drop.file().path()).distinct().toList();
        intake.addAs(
                base, DropPaths.isLoose(base) && paths.size() == 1 ? paths.get(0) : String.valueOf(base.getFileName()));
        if (!intake.refused().isEmpty()) {
            throw new Refusal(intake.refused().get(0).problem());
        }
        List<Delivery> files = intake.files().stream()
                .filter(file -> paths.contains(file.path()))
                .map(file -> new Delivery(file, job.drops().get(0).encoding()))
                .toList();
        if (files.isEmpty()) {
            throw new Refusal(
                    "no-base",
                    base.toString(),
                    0,
                    "it has no file with the path of a drop, such as "
                            + paths.stream().findFirst().orElse("de/Game.po") + ".");
        }
        return files;
    }

    private Result decided(Result result, Limits limits, Messages messages) {
        if (decisions == null) {
            return result;
        }
        String name = decisions.toString();
        List<PortableDecision> all =
                DecisionJson.readFile(name, InputFile.of(decisions).bytes(limits));
        var paths = new TreeSet<String>();
        all.forEach(decision -> paths.addAll(decision.files().keySet()));
        if (!paths.isEmpty() && result.files().stream().noneMatch(file -> paths.contains(file.path()))) {
            String message = "these decisions were made for paths such as " + paths.first() + ", which no drop has, so"
                    + " corrections are not applied. Give the folder or ZIP that holds those paths.";
            messages.warn(List.of(new Warning("other-paths", name, 0, message)));
        }
        return result.with(all);
    }
}
