package porekey.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.FileFaults;
import porekey.intake.FolderTrees;
import porekey.intake.Limits;
import porekey.match.Rewrite;
import porekey.match.RuleSet;
import porekey.match.rules.RuleSetJson;
import porekey.repair.LocationRewrites;
import porekey.repair.NameRules;
import porekey.repair.PathReferences;
import porekey.repair.Renaming;
import porekey.repair.Repair;

/** Mends files in place. */
@Command(
        name = "repair",
        sortOptions = false,
        description =
                "Mends doubled and mixed line ends and doubled BOMs in place; on request, encodings and names too.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  porekey repair --check Content/Localization",
            "  porekey repair --to-utf8 --include '*.csv' delivery",
            "  porekey repair --rename '#=sharp' --include '*.wwu' ."
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Every file is sound now.",
            "1:--check found something, or one of several files was refused.",
            "2:A bad call, or every file was refused.",
            "3:Any other failure."
        })
public final class RepairCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--check", description = "Write nothing; exit 1 if anything needs mending.")
    boolean check;

    @Option(names = "--to-utf8", description = "Also convert catalogs to UTF-8, and say so in their headers.")
    boolean toUtf8;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "With --to-utf8, the encoding of catalogs that would be refused without it.")
    @Nullable
    String encoding;

    @Option(
            names = "--include",
            paramLabel = "GLOB",
            description = "In folders, also take text files with such a name or relative path.")
    List<String> includes = new ArrayList<>();

    @Option(
            names = "--rename",
            paramLabel = "FROM=TO",
            description =
                    "Also replace FROM in the names of files and folders, and in the references to them. May be repeated.")
    List<String> renames = new ArrayList<>();

    @Option(names = "--no-backup", description = "Keep no FILE.bak.")
    boolean noBackup;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A file, or a folder tree of .po and .pot files.")
    List<Path> paths;

    private final List<Path> backups = new ArrayList<>();
    private int faulty;
    private int refused;

    @Override
    public Integer call() throws IOException {
        if (encoding != null && !toUtf8) {
            throw badCall("--encoding does nothing without --to-utf8.");
        }
        Charset fallback = encoding == null ? null : EncodingName.read(encoding, spec.commandLine());
        Limits limits = Limits.fromEnvironment();
        Set<Path> files = files();
        if (!renames.isEmpty()) {
            return mendAndRename(files, file -> Repair.of(file, toUtf8, fallback, limits));
        }
        int read = 0;
        for (Path file : files) {
            try {
                mend(file, Repair.of(file, toUtf8, fallback, limits), UnaryOperator.identity());
                read++;
            } catch (Refusal e) {
                refuse(e.problem().describe());
            }
        }
        if (read == 0 && refused > 0) {
            return ExitCode.REFUSED;
        }
        out().println(summary(read));
        return refused > 0 || (check && faulty > 0) ? ExitCode.ATTENTION : ExitCode.DONE;
    }

    /** All or nothing: a file that is passed over would keep references that lead nowhere. */
    private int mendAndRename(Set<Path> files, Function<Path, Repair> read) throws IOException {
        var rules = new NameRules(renames);
        var planned = new Renaming(rules, paths);
        var references = new PathReferences(planned);
        files.forEach(file -> read.apply(file).with(references));
        // The references go first, so that a call that fails half way can be repeated.
        for (Path file : files) {
            mend(file, read.apply(file).with(references), rules::apply);
        }
        if (!check) {
            new Renaming(rules, Stream.concat(paths.stream(), backups.stream()).toList()).apply();
        }
        List<Renaming.Move> moves = planned.moves();
        moves.forEach(move ->
                out().println(move.path() + (check ? ": would be renamed to " : ": renamed to ") + move.newName()));
        out().println((check ? "Names to change: " : "Names changed: ") + moves.size() + ". " + summary(files.size()));
        if (!moves.isEmpty()) {
            out().println("Drops that were made before this have the old locations. For them, add to the rule set:");
            List<Rewrite> rewrites = LocationRewrites.of(planned).entrySet().stream()
                    .map(each -> new Rewrite(Rewrite.Field.LOCATION, each.getKey(), each.getValue(), false))
                    .toList();
            out().println(RuleSetJson.write(new RuleSet(Map.of(), rewrites)));
        }
        return check && (faulty > 0 || !moves.isEmpty()) ? ExitCode.ATTENTION : ExitCode.DONE;
    }

    private String summary(int read) {
        String of = " of " + read + (read == 1 ? " file" : " files");
        return check ? "Mending is needed in " + faulty + of + "." : "Mended " + faulty + of + ".";
    }

    private void mend(Path file, Repair repair, UnaryOperator<String> backupName) throws IOException {
        messages().warn(repair.warnings());
        if (!repair.changes().isEmpty()) {
            faulty++;
            Path backup = check || noBackup ? null : repair.backUp();
            if (!check) {
                repair.apply();
            }
            repair.changes()
                    .forEach(change -> out().println(file + (check ? ": would change " : ": changed ") + change));
            if (backup != null) {
                backups.add(backup);
                out().println(file + ": the old file is kept as "
                        + backupName.apply(backup.getFileName().toString()));
            }
        }
    }

    /** All of them before any is changed, so that a bad call changes nothing. */
    private Set<Path> files() throws IOException {
        List<PathMatcher> matchers = includes.stream().map(this::matcher).toList();
        var files = new LinkedHashSet<Path>();
        for (Path path : paths) {
            if (Files.notExists(path)) {
                throw new Refusal("no-such-file", path.toString(), 0, "no such file or folder.");
            }
            (Files.isDirectory(path) ? inFolder(path, matchers) : List.of(path))
                    .forEach(file -> files.add(file.normalize()));
        }
        return files;
    }

    private List<Path> inFolder(Path folder, List<PathMatcher> matchers) throws IOException {
        Path root = Files.isSymbolicLink(folder) ? folder.toRealPath() : folder;
        var files = new ArrayList<Path>();
        for (Path file : FolderTrees.files(
                        root, false, (place, e) -> refuse(place + ": cannot be read: " + FileFaults.cause(e) + "."))
                .values()) {
            boolean included = matchers.stream()
                    .anyMatch(glob -> glob.matches(file.getFileName()) || glob.matches(root.relativize(file)));
            if (Repair.isCatalog(file) || (included && !Repair.isBackup(file))) {
                files.add(file);
            }
        }
        if (files.isEmpty()) {
            String message = "it holds no .po or .pot files, and none that --include names.";
            messages().warn(List.of(new Warning("no-catalogs", folder.toString(), 0, message)));
        }
        return files;
    }

    private PathMatcher matcher(String glob) {
        try {
            // People expect **/*.txt to take the top folder's files too.
            return FileSystems.getDefault().getPathMatcher("glob:" + glob.replaceFirst("^\\*\\*/", "{,**/}"));
        } catch (PatternSyntaxException e) {
            throw badCall("--include " + glob + " is no pattern: " + e.getDescription() + ".");
        }
    }

    private void refuse(String message) {
        refused++;
        messages().error(message);
    }

    private Messages messages() {
        return new Messages(spec.commandLine().getErr());
    }

    private ParameterException badCall(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
