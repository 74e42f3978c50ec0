package porekey.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The PostgreSQL server that runs on a data folder, as its postmaster.pid tells. */
record Postmaster(ProcessHandle process, int port) {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** After a reboot the file may name some other process, so the program's place is checked too. */
    static Optional<Postmaster> of(DataFolder folder) throws IOException {
        List<String> lines;
        try {
            lines = Files.readAllLines(pidFile(folder), StandardCharsets.ISO_8859_1);
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
        if (lines.size() < 4 || !lines.get(0).matches("\\d+") || !lines.get(3).matches("\\d+")) {
            return Optional.empty();
        }
        Path programs = DataFolder.privateFolder(folder.programs()).toRealPath();
        return ProcessHandle.of(Long.parseLong(lines.get(0)))
                .filter(process -> process.info()
                        .command()
                        .filter(command -> Path.of(command).startsWith(programs))
                        .isPresent())
                .map(process -> new Postmaster(process, Integer.parseInt(lines.get(3))));
    }

    /** Stops a server that outlived its porekey. Call it only with the folder's lock. */
    static void stopLeftover(DataFolder folder) throws IOException {
        Optional<Postmaster> leftover = of(folder);
        if (leftover.isPresent()) {
            leftover.get().stop(folder);
        }
        Files.deleteIfExists(pidFile(folder));
    }

    private void stop(DataFolder folder) throws IOException {
        if (process.supportsNormalTermination()) {
            process.destroy();
        } else {
            // Windows has no signals, and pg_ctl stands in for them.
            Path control = Path.of(process.info().command().orElse("postgres")).resolveSibling("pg_ctl");
            new ProcessBuilder(control.toString(), "kill", "TERM", Long.toString(process.pid())).start();
        }
        Instant deadline = Instant.now().plus(PATIENCE);
        while (of(folder).isPresent()) {
            if (Instant.now().isAfter(deadline)) {
                throw new CannotProceed("PostgreSQL (process " + process.pid() + ") still runs on " + folder
                        + " and does not stop: end it, and try again.");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }

    private static Path pidFile(DataFolder folder) {
        return folder.cluster().resolve("postmaster.pid");
    }
}
