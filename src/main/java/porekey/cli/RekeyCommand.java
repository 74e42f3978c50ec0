package porekey.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.history.state.Prefer;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.layout.PlacedFile;
import porekey.parallel.Background;
import porekey.rekey.Job;
import porekey.rekey.Result;
import porekey.rekey.RulePatches;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.JobOptions;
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
            "  porekey rekey --template en/Game.po --output out --merge monday friday",
            "  porekey rekey --template 'po/{catalog}.pot' --output out 'old/{catalog}/{language}.po'",
            "  porekey rekey"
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

    @Option(
            names = "--template",
            paramLabel = "FILE",
            description = "The fresh export, or with {catalog} those of many catalogs.")
    @Nullable
    Path template;

    @Option(
            names = "--output",
            paramLabel = "PATH",
            description =
                    "A file for one .po drop, a folder that repeats the drops' paths, or a path with {catalog} and {language}.")
    @Nullable
    Path output;

    @Mixin
    GameOptions gameOptions;

    @Option(
            names = "--language",
            paramLabel = "[FOLDER=]CODE",
            description =
                    "Add a language that has no drop, or say which one a folder or an output has. May be repeated.")
    List<String> languages = new ArrayList<>();

    @Mixin
    OutputFlags flags;

    @Mixin
    ReportFlags reports;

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
    JobOptions.Source source = JobOptions.Source.AUTO;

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

    @Parameters(
            arity = "0..*",
            paramLabel = "DROP",
            description = "A .po, a folder, a ZIP or a path with {language}; earlier ones first.")
    List<Path> drops = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Limits limits = Limits.fromEnvironment();
        var options = new JobOptions(prefer, source, merge || laterWins || base != null, laterWins);
        CallFiles files = callFiles(options);
        reports.check(spec.commandLine(), inputs());
        var messages = new Messages(spec.commandLine().getErr());
        var progress = new ProgressLine(spec.commandLine().getErr(), Terminal.isInteractive());
        Result result;
        try (var intake = new Intake(limits);
                var baseIntake = new Intake(limits)) {
            intake.decodeWith(encoding == null ? null : EncodingName.read(encoding, spec.commandLine()));
            files.addDrops(intake);
            messages.warn(intake.skipped());
            Job job = job(files, intake, options, limits);
            result = base == null ? job.run(progress) : job.runFrom(baseFiles(base, files, job, baseIntake), progress);
            result = RulePatches.accepted(decided(result, limits, messages));
        } finally {
            progress.clear();
        }
        messages.warn(files.doubts());
        return write(result, files, progress, messages);
    }

    private int write(Result result, CallFiles files, ProgressLine progress, Messages messages) throws IOException {
        reports.checkLanguages(result);
        OutputOptions layout = flags.layout();

        Supplier<Boolean> needsAttention = Background.start(() -> needsAttention(result, layout));
        var writer = new OutputWriter(result, layout, files::place);
        boolean wrote = writer.write(progress);

        if (wrote) {
            reports.write(result);
        }
        messages.warn(writer.warnings());
        messages.about(result, flags);
        writer.notWritten().forEach(messages::error);
        if (!wrote) {
            return ExitCode.REFUSED;
        }
        Summary.print(result, layout, files.output(), spec.commandLine().getOut());

        return flags.exitCode(
                needsAttention.get(),
                !result.refused().isEmpty() || !writer.notWritten().isEmpty(),
                messages);
    }

    /** Works out every file's obsolete entries and counts on the way. The files keep them for the writer and the summary. */
    private static boolean needsAttention(Result result, OutputOptions layout) {
        boolean any = false;
        for (FileResult file : result.files()) {
            file.warnings(layout);
            any |= file.counts().needsAttention();
        }
        return any;
    }

    private CallFiles callFiles(JobOptions options) {
        Optional<GameFolder> game = gameOptions.game(template, oldTemplate, output, drops, languages);
        if (output != null && template == null) {
            throw new ParameterException(spec.commandLine(), "Missing required option: '--template=FILE'");
        } else if (output != null && drops.isEmpty() && languages.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "Missing required parameter: 'DROP'");
        } else if (game.isPresent()) {
            return new CallFiles.ManyCatalogs(game.get());
        }
        String written = spec.findOption("--output").stringValues().get(0);
        return new CallFiles.OneTemplate(
                Objects.requireNonNull(template),
                oldTemplate,
                drops,
                languages,
                Destination.of(Objects.requireNonNull(output), written, drops, options.merge()));
    }

    private List<@Nullable Path> inputs() {
        var inputs = new ArrayList<@Nullable Path>(drops);
        Collections.addAll(inputs, template, oldTemplate, rules, keyMap, decisions, base);
        return inputs;
    }

    private Job job(CallFiles files, Intake intake, JobOptions options, Limits limits) {
        Charset charset = encoding == null ? null : EncodingName.read(encoding, spec.commandLine());
        CallFiles.Placed placed = files.placed(intake, options.merge(), file -> file.catalog(charset, limits));
        return new Job(
                placed.templates(),
                placed.drops().stream().map(drop -> Delivery.of(drop, charset)).toList(),
                placed.refused(),
                keyMap == null ? null : InputFile.of(keyMap),
                RulesFile.read(rules, limits),
                options,
                limits);
    }

    /** One for each output. */
    private static List<Delivery> baseFiles(Path base, CallFiles call, Job job, Intake intake) {
        List<String> paths =
                job.drops().stream().map(drop -> drop.file().path()).distinct().toList();
        Charset charset =
                job.drops().stream().findFirst().map(Delivery::encoding).orElse(null);
        List<PlacedFile> found = call.base(base, paths, intake, file -> file.catalog(charset, job.limits()));
        if (!intake.refused().isEmpty()) {
            throw new Refusal(intake.refused().get(0).problem());
        }
        List<Delivery> files = found.stream()
                .filter(file -> paths.contains(file.file().path()))
                .map(file -> Delivery.of(file, charset))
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
