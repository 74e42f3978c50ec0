package porekey.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static porekey.server.Databases.execute;
import static porekey.server.Databases.value;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import porekey.formats.po.Refusal;

class BackupTest {
    private static final String FROM_THE_FUTURE = """
            insert into flyway_schema_history
            values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'postgres', now(), 1, true)""";

    @TempDir
    static Path temp;

    private static EmbeddedDatabase embedded;
    private static Database original;
    private static Path backup;

    @BeforeAll
    static void backUp() throws Exception {
        EarlyLogs.discard();
        embedded =
                EmbeddedDatabase.tryStart(new DataFolder(temp.resolve("data"))).orElseThrow();
        original = installed();
        execute(original, """
                insert into project (slug, name) values ('game', E'tab\\t, line\\n, \\\\. and 灯台'), ('gone', 'Gone');
                delete from project where slug = 'gone';
                insert into upload (project_id, sha256, size, lines, outline) values (1, 'hash', 4, 1, 0);
                insert into upload_chunk values (1, 0, '\\x000aff5c');
                """);
        backup = backUp(original);
    }

    @AfterAll
    static void stop() throws IOException {
        embedded.close();
    }

    @Test
    void restoresEveryRowAndNeverReusesAnId() throws Exception {
        for (Database target : new Database[] {empty(), installed()}) {
            Restore.into(target, BackupFile.verify(backup));

            assertThat(contents(target)).isEqualTo(contents(original)).containsKey("upload_chunk");
            assertThat(value(target, "insert into project (slug, name) values ('next', 'Next') returning id"))
                    .isEqualTo("3");
            assertThatThrownBy(() -> execute(target, "insert into upload_chunk values (77, 0, '')"))
                    .hasMessageContaining("foreign key");
        }
    }

    @Test
    void migratesAnOlderBackup() throws Exception {
        Database old = empty();
        new Schema(old).migrateTo(1);
        execute(old, "insert into project (slug, name) values ('old', 'Old')");
        Database target = installed();

        Restore.into(target, BackupFile.verify(backUp(old)));

        assertThat(value(target, "select slug from project")).isEqualTo("old");
        assertThat(new Schema(target).version()).isEqualTo(new Schema(target).newestVersion());
    }

    @Test
    void leavesAnInstallThatHoldsDataAlone() throws Exception {
        Map<String, String> before = contents(original);

        assertThatThrownBy(() -> Restore.into(original, BackupFile.verify(backup)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("holds data already");
        assertThat(contents(original)).isEqualTo(before);
    }

    @Test
    void refusesWhatANewerVersionWrote() throws Exception {
        Database newer = installed();
        execute(newer, FROM_THE_FUTURE);
        Manifest now = BackupFile.verify(backup).manifest();
        var future = new BackupFile(backup, new Manifest(1, "9.0.0", 999, now.tables(), now.sequences()));
        Database target = empty();

        assertThatThrownBy(() -> new Schema(newer).migrate()).hasMessageContaining("belongs to a newer porekey");
        assertThatThrownBy(() -> Restore.into(newer, BackupFile.verify(backup))).hasMessageContaining("newer porekey");
        assertThatThrownBy(() -> Restore.into(target, future)).hasMessageContaining("a newer porekey (9.0.0)");
        assertThat(value(newer, "select count(*) from project")).isEqualTo("0");
        assertThat(value(target, "select count(*) from pg_tables where schemaname = 'public'"))
                .isEqualTo("0");
    }

    @Test
    void refusesAFileThatIsCutChangedOrSomethingElse() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        byte[] changed = whole.clone();
        changed[100] ^= 1;
        for (byte[] bytes : new byte[][] {Arrays.copyOf(whole, whole.length / 2), changed, {}, "msgid".getBytes()}) {
            Path file = Files.write(temp.resolve("bad.zip"), bytes);

            assertThatThrownBy(() -> BackupFile.verify(file))
                    .isInstanceOf(Refusal.class)
                    .hasMessageMatching(".*bad.zip: this (is not a porekey backup|backup is damaged).*");
        }
    }

    private static Database empty() throws Exception {
        return Databases.beside(embedded.database(), "");
    }

    private static Database installed() throws Exception {
        Database database = empty();
        new Schema(database).migrate();
        return database;
    }

    private static Path backUp(Database database) throws IOException {
        Path file = Files.createTempFile(temp, "backup", ".zip");
        try (OutputStream out = Files.newOutputStream(file)) {
            Backup.write(database, out);
        }
        return file;
    }

    private static Map<String, String> contents(Database database) throws SQLException {
        var contents = new TreeMap<String, String>();
        try (Connection connection = database.connect()) {
            for (String table : new Tables(connection).columns().keySet()) {
                contents.put(table, value(database, "select array_agg(t order by t::text)::text from " + table + " t"));
            }
        }
        return contents;
    }
}
