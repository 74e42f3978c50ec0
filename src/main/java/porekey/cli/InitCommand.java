package porekey.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.formats.po.Refusal;
import porekey.intake.AtomicFiles;
import porekey.layout.CatalogPaths;
import porekey.layout.GameLayout;
import porekey.layout.LayoutFile;
import porekey.layout.LayoutFinder;

@Command(
        name = "init",
        sortOptions = false,
        description = {
            "Looks at a game's folders, and writes the porekey.yml with which rekey, push and pull need no paths.",
            "It knows Unreal's Content/Localization, po/, locale/LL/LC_MESSAGES, Godot and Kodi."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  porekey init", "  porekey init --project my-game path/to/game"})
public final class InitCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--project", paramLabel = "SLUG", description = "The project in the service, for push and pull.")
    @Nullable
    String project;

    @Option(names = "--force", description = "Write over a porekey.yml that is there.")
    boolean force;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The game's folder; by default this one.")
    Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        Path file = folder.resolve(LayoutFile.NAME);
        String where = folder.toString().isEmpty() ? "." : folder.toString();
        if (!Files.isDirectory(folder)) {
            throw new Refusal("no-such-file", where, 0, "no such folder.");
        } else if (Files.exists(file) && !force) {
            throw new Refusal("layout-exists", file.toString(), 0, "it is there already. --force writes it anew.");
        }
        List<CatalogPaths> catalogs = LayoutFinder.find(folder);
        if (catalogs.isEmpty()) {
            throw new Refusal(
                    "no-templates",
                    where,
                    0,
                    "it has no .pot file, and no native .po where Unreal or Kodi keep one. Export the game's text"
                            + " first, or write " + LayoutFile.NAME + " by hand.");
        }
        String text = LayoutFile.write(new GameLayout(project, List.of(), Map.of(), catalogs));
        AtomicFiles.replace(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        PrintWriter out = spec.commandLine().getOut();
        text.lines().forEach(out::println);
        out.println();
        out.println("Written to " + file + ". 'porekey rekey' now updates the translations where they lie.");
        out.println("If vendors deliver to another folder, change 'drops:'.");
        return ExitCode.DONE;
    }
}
