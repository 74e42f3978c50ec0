package porekey.server;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.cli.ExitCode;

@Command(
        name = "restore",
        description = "Fills an empty install, embedded or outside, from a backup of this version or an older one.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  porekey restore --data-dir /srv/porekey monday.zip",
            "  POREKEY_DB_URL=jdbc:postgresql://db/porekey porekey restore monday.zip"
        })
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that 'porekey backup' wrote.")
    private Path file;

    @Mixin
    private DataOptions data;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, SQLException {
        BackupFile backup = BackupFile.verify(file);
        return data.withUnused(database -> {
            Restore.into(database, backup);
            String serve = Database.outside(System.getenv()).isPresent()
                    ? "'porekey serve' and the same POREKEY_DB_URL"
                    : "'porekey serve --data-dir " + data.folder() + "'";
            spec.commandLine().getOut().println("Restored " + file + ". Start the service with " + serve + ".");
            return ExitCode.DONE;
        });
    }
}
