package porekey;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import porekey.cli.DriftCommand;
import porekey.cli.EvaluateCommand;
import porekey.cli.Failures;
import porekey.cli.InitCommand;
import porekey.cli.MergeCommand;
import porekey.cli.PathArgument;
import porekey.cli.RekeyCommand;
import porekey.cli.RepairCommand;
import porekey.cli.Version;
import porekey.cli.remote.PackCommand;
import porekey.cli.remote.PacksCommand;
import porekey.cli.remote.PullCommand;
import porekey.cli.remote.PushCommand;
import porekey.server.BackupCommand;
import porekey.server.ResetPasswordCommand;
import porekey.server.RestoreCommand;
import porekey.server.ServeCommand;

/** The list of commands. */
@Command(
        name = "porekey",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Version.class,
        description = "Carries translations over when a build regenerates a game's string keys.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  porekey rekey --template Game.po --output rekeyed delivery.zip",
            "  porekey serve --port 8080",
            "  porekey rekey --help"
        })
public final class Commands {
    private Commands() {}

    /** Runs one call and gives its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int code =
                parser(args.length > 0 ? args[0] : "").setOut(out).setErr(err).execute(args);
        out.flush();
        err.flush();
        return code;
    }

    /** A parser for the named command alone, which starts faster; for all of them if there is no such command. */
    public static CommandLine parser(String name) {
        var parser = new CommandLine(new Commands());
        Map<String, Supplier<Object>> commands = commands();
        commands.forEach((each, command) -> {
            if (each.equals(name) || !commands.containsKey(name)) {
                parser.addSubcommand(each, command.get());
            }
        });
        var failures = new Failures();
        return parser.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, new PathArgument())
                .setParameterExceptionHandler(failures)
                .setExecutionStrategy(failures);
    }

    // A constructor reference would load its class, and with the server's commands much of Quarkus.
    private static Map<String, Supplier<Object>> commands() {
        var commands = new LinkedHashMap<String, Supplier<Object>>();
        commands.put("init", () -> new InitCommand());
        commands.put("rekey", () -> new RekeyCommand());
        commands.put("evaluate", () -> new EvaluateCommand());
        commands.put("drift", () -> new DriftCommand());
        commands.put("merge", () -> new MergeCommand());
        commands.put("repair", () -> new RepairCommand());
        commands.put("push", () -> new PushCommand());
        commands.put("pull", () -> new PullCommand());
        commands.put("pack", () -> new PackCommand());
        commands.put("packs", () -> new PacksCommand());
        commands.put("serve", () -> new ServeCommand());
        commands.put("backup", () -> new BackupCommand());
        commands.put("restore", () -> new RestoreCommand());
        commands.put("reset-password", () -> new ResetPasswordCommand());
        return commands;
    }
}
