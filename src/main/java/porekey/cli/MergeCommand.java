package porekey.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.formats.po.Warning;
import porekey.intake.AtomicFiles;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.rekey.merge.CatalogMerge;

/** A merge driver for Git. */
@Command(
        name = "merge",
        sortOptions = false,
        description = "Merges two branches of a catalog into OURS, entry by entry and through changed keys.",
        footerHeading = "%nAs Git's merge driver:%n",
        footer = {
            "  git config merge.porekey.driver 'porekey merge --name %%P %%O %%A %%B'",
            "  echo '*.po merge=porekey' >> .gitattributes"
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Merged.",
            "1:Merged, with markers around each entry that both sides changed.",
            "2:A bad call, or a file was refused. OURS is unchanged.",
            "3:Any other failure."
        })
public final class MergeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--name",
            paramLabel = "PATH",
            description = "What messages call the file; Git passes temporary ones.")
    @Nullable
    String name;

    @Option(names = "--rules", paramLabel = "FILE", description = "A rule set for following changed keys.")
    @Nullable
    Path rules;

    @Parameters(index = "0", paramLabel = "BASE", description = "The common ancestor. It may be empty.")
    Path base;

    @Parameters(index = "1", paramLabel = "OURS", description = "The current branch's file, which takes the result.")
    Path ours;

    @Parameters(index = "2", paramLabel = "THEIRS", description = "The other branch's file.")
    Path theirs;

    @Override
    public Integer call() throws IOException {
        Limits limits = Limits.fromEnvironment();
        var merge = new CatalogMerge(
                name == null ? ours.toString() : name,
                input(base, "base"),
                input(ours, "ours"),
                input(theirs, "theirs"),
                RulesFile.read(rules, limits),
                limits);
        AtomicFiles.replace(ours, merge::write);
        var messages = new Messages(spec.commandLine().getErr());
        messages.warn(merge.warnings());
        List<Warning> conflicts = merge.conflicts();
        conflicts.forEach(conflict -> spec.commandLine().getErr().println("conflict: " + conflict.describe()));
        return conflicts.isEmpty() ? ExitCode.DONE : ExitCode.ATTENTION;
    }

    private InputFile input(Path file, String side) {
        InputFile input = InputFile.of(file);
        return name == null
                ? input
                : new InputFile(input.path(), name + " (" + side + ")", input.size(), input.content());
    }
}
