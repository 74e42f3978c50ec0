package porekey.server;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import io.zonky.test.db.postgres.embedded.PgBinaryResolver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * The packed PostgreSQL for this system. The library remembers one unpacked copy for each resolver, so each data
 * folder needs a resolver of its own to get its own copy.
 */
record PostgresPrograms(Path folder) implements PgBinaryResolver {
    @Override
    public InputStream getPgBinary(String system, String hardware) throws IOException {
        // The Mac programs are universal: one archive holds the Intel and the ARM code.
        return DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(
                system, system.equals("Darwin") ? "x86_64" : hardware);
    }
}
