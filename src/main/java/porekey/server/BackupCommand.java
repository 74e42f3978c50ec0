package porekey.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.cli.ExitCode;
import porekey.intake.AtomicFiles;

@Command(
        name = "backup",
        description = "Writes a consistent copy of all data to one file, whether or not the service is running.",
        footerHeading = "%nExample:%n",
        footer = "  porekey backup --data-dir /srv/porekey monday.zip")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The backup; replaced only when the new one is whole.")
    private Path file;

    @Mixin
    private DataOptions data;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, SQLException {
        long size = data.withExisting(database -> {
            AtomicFiles.replace(file, out -> Backup.write(database, out));
            return Files.size(file);
        });
        spec.commandLine().getOut().println("Backed up to " + file + " (" + Math.max(1, size >> 10) + " KB).");
        return ExitCode.DONE;
    }
}
