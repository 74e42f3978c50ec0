package porekey.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** A PostgreSQL that the service under test knows only by its address. */
public final class OutsideDatabase implements AutoCloseable {
    private final DataFolder folder;
    private final EmbeddedDatabase server;

    public OutsideDatabase(Path folder) throws IOException {
        EarlyLogs.discard();
        this.folder = new DataFolder(folder);
        this.server = EmbeddedDatabase.tryStart(this.folder).orElseThrow();
    }

    public Map<String, String> environment() throws IOException {
        Database database = server.database();
        return Map.of(
                "POREKEY_DB_URL", database.url(),
                "POREKEY_DB_USER", database.user(),
                "POREKEY_DB_PASSWORD", database.password());
    }

    public void crash() throws IOException {
        crash(folder);
    }

    public void startAgain() throws IOException {
        server.revive();
    }

    /** As {@code kill -9} of every process of the PostgreSQL in a data folder. */
    public static void crash(Path dataFolder) throws IOException {
        crash(new DataFolder(dataFolder));
    }

    private static void crash(DataFolder folder) throws IOException {
        ProcessHandle postmaster = Postmaster.of(folder).orElseThrow().process();
        var children = postmaster.descendants().toList();
        postmaster.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    public static boolean runsIn(Path dataFolder) throws IOException {
        return Postmaster.of(new DataFolder(dataFolder)).isPresent();
    }

    /** For a test that failed between a kill and the next start. */
    public static void stopIn(Path dataFolder) throws IOException {
        Postmaster.stopLeftover(new DataFolder(dataFolder));
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
