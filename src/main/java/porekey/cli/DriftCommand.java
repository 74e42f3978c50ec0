package porekey.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.AtomicFiles;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.intake.PathPattern;
import porekey.match.Unit;
import porekey.rekey.input.Template;
import porekey.rekey.input.TemplateInputs;
import porekey.report.drift.Drift;

/** Catches a tool that regenerates keys, before a batch goes out. */
@Command(
        name = "drift",
        sortOptions = false,
        description = "Lists the strings whose key changed between two templates while their source and place held.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  porekey drift yesterday/Game.po en/Game.po",
            "  porekey drift --max 0 --report drift.json 'old/{catalog}.pot' 'po/{catalog}.pot'"
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done.",
            "1:More strings drifted than --max allows.",
            "2:A bad call, or a template was refused.",
            "3:Any other failure."
        })
public final class DriftCommand implements Callable<Integer> {
    private static final int STRINGS_SHOWN = 20;
    private static final int LONGEST_SOURCE = 60;

    enum Grouping {
        ASSET,
        FOLDER
    }

    /** The file that --report writes. */
    public record Report(
            int format,
            int total,
            long words,
            List<Drift.Group> folders,
            List<Drift.Group> assets,
            List<Drift.Changed> items) {}

    @Spec
    CommandSpec spec;

    @Option(names = "--max", paramLabel = "N", description = "Exit 1 if more strings than this have drifted.")
    @Nullable
    Integer max;

    @Option(
            names = "--by",
            paramLabel = "asset|folder",
            description = "How the table is grouped; by asset unless given.")
    Grouping by = Grouping.ASSET;

    @Option(names = "--report", paramLabel = "FILE.json", description = "Write every string and both groupings.")
    @Nullable
    Path report;

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier template, or a pattern with {catalog}.")
    Path old;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
    Path fresh;

    @Override
    public Integer call() throws IOException {
        if (max != null && max < 0) {
            throw new ParameterException(spec.commandLine(), "--max must be 0 or more.");
        } else if (report != null && !report.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new ParameterException(spec.commandLine(), "--report " + report + " must end in .json.");
        }
        List<Unit> after = entries(fresh);
        Drift drift = Drift.between(entries(old), after);
        if (after.stream().noneMatch(Unit::hasOwnKey)) {
            String message = "its entries have no keys but their sources, so none can drift.";
            messages().warn(List.of(new Warning("no-keys", fresh.toString(), 0, message)));
        }
        int total = drift.strings().size();
        if (report != null) {
            var json = new Report(1, total, drift.words(), drift.folders(), drift.assets(), drift.strings());
            AtomicFiles.replace(report, out -> new ObjectMapper().writeValue(out, json));
        }
        print(drift, after.size());
        if (max != null && total > max) {
            messages().error("more strings have drifted than --max " + max + " allows.");
            return ExitCode.ATTENTION;
        }
        return ExitCode.DONE;
    }

    /** Those of all its catalogs as one build, so that a string is followed from one catalog into another. */
    private List<Unit> entries(Path typed) {
        Limits limits = Limits.fromEnvironment();
        var entries = new ArrayList<Unit>();
        for (Path path : templates(typed)) {
            InputFile file = InputFile.of(path);
            Template template = Template.read(TemplateInputs.of(file, null), limits);
            // Such a file has its sources in its msgstr, as an old template does.
            entries.addAll((template.files().get(0).idsLookLikeKeys()
                            ? Template.read(TemplateInputs.of(file, file), limits)
                            : template)
                    .export()
                    .units());
        }
        return entries;
    }

    private Collection<Path> templates(Path typed) {
        if (!PathPattern.isPattern(typed)) {
            return List.of(typed);
        }
        var pattern = new PathPattern(typed.toString());
        if (pattern.hasLanguage()) {
            throw new ParameterException(
                    spec.commandLine(),
                    typed + " would count a string once for each language. Name the templates' own.");
        }
        Collection<Path> files = pattern.files(Path.of("")).values();
        if (files.isEmpty()) {
            throw new Refusal("no-such-file", typed.toString(), 0, "no file fits this pattern.");
        }
        return files;
    }

    private void print(Drift drift, int entries) {
        PrintWriter out = spec.commandLine().getOut();
        List<Drift.Changed> strings = drift.strings();
        if (!strings.isEmpty()) {
            strings.stream()
                    .limit(STRINGS_SHOWN)
                    .forEach(string -> out.println((string.location().isEmpty() ? "" : string.location() + ": ")
                            + Quote.of(StringUtils.abbreviate(string.source(), LONGEST_SOURCE)) + " went from "
                            + Quote.of(string.oldKey()) + " to " + Quote.of(string.newKey())));
            if (strings.size() > STRINGS_SHOWN) {
                out.println("and " + (strings.size() - STRINGS_SHOWN) + " more; --report lists all.");
            }
            out.println();
            var table = new TerminalTable(1, List.of(by.name().toLowerCase(Locale.ROOT), "strings", "words"));
            for (Drift.Group group : by == Grouping.ASSET ? drift.assets() : drift.folders()) {
                table.add(List.of(group.name(), String.valueOf(group.strings()), String.valueOf(group.words())));
            }
            table.print(out);
            out.println();
        }
        out.println("Keys drifted in " + strings.size() + " of " + entries
                + " strings. Words at risk in each language: " + drift.words() + ".");
    }

    private Messages messages() {
        return new Messages(spec.commandLine().getErr());
    }
}
