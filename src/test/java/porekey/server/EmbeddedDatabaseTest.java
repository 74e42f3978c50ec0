package porekey.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static porekey.server.Databases.execute;
import static porekey.server.Databases.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedDatabaseTest {
    @TempDir
    static Path temp;

    private static DataFolder folder;
    private static EmbeddedDatabase embedded;

    /** From what a first start leaves when it is killed. */
    @BeforeAll
    static void start() throws IOException {
        EarlyLogs.discard();
        folder = new DataFolder(temp.resolve("with spaces"));
        Files.createDirectories(folder.cluster());
        Files.writeString(folder.cluster().resolve("postgresql.conf"), "half written");
        Files.createFile(folder.unfinishedMark());
        embedded = EmbeddedDatabase.tryStart(folder).orElseThrow();
    }

    @AfterAll
    static void stop() throws IOException {
        embedded.close();
    }

    @Test
    void syncsEveryCommit() throws Exception {
        assertThat(value(embedded.database(), "show fsync")).isEqualTo("on");
        assertThat(value(embedded.database(), "show synchronous_commit")).isEqualTo("on");
    }

    @Test
    void listensOnLoopbackAloneAndAsksForThePassword() throws Exception {
        Database database = embedded.database();
        assertThat(value(database, "show listen_addresses")).isEqualTo("127.0.0.1");
        assertThat(value(database, "show unix_socket_directories")).isEmpty();
        assertThatThrownBy(() -> new Database(database.url(), database.user(), "wrong").connect())
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void noSchemaIsMadeInADatabaseThatIsTakenOrCannotHoldEveryLanguage() throws Exception {
        Database taken = Databases.beside(embedded.database(), "");
        execute(taken, "create table theirs (id integer)");
        Database latin =
                Databases.beside(embedded.database(), "template template0 encoding 'LATIN1' builtin_locale 'C'");

        assertThatThrownBy(() -> new Schema(taken).migrate()).hasMessageContaining("another program's tables");
        assertThatThrownBy(() -> new Schema(latin).migrate()).hasMessageContaining("is in LATIN1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scratch/notes.txt", "programs/tool/run.sh", "postgres/postmaster.pid"})
    void aFolderWithSomeoneElsesFilesUnderOurNamesIsLeftAsItIs(String name, @TempDir Path home) throws IOException {
        Path theirs = home.resolve(name);
        Files.createDirectories(theirs.getParent());
        Files.createFile(theirs);

        assertThatThrownBy(() -> EmbeddedDatabase.tryStart(new DataFolder(home)))
                .hasMessageContaining("is not porekey's");
        try (Stream<Path> all = Files.walk(home)) {
            assertThat(all.filter(Files::isRegularFile)).containsExactly(theirs);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "user.name", matches = "root")
    void anotherUsersDatabaseIsRefusedAtOnce(@TempDir Path home) throws IOException {
        var theirs = new DataFolder(home);
        Files.createFile(theirs.passwordFile());
        Files.setAttribute(Files.createDirectory(theirs.cluster()), "unix:uid", 4711);

        assertThatThrownBy(() -> EmbeddedDatabase.tryStart(theirs)).hasMessageContaining("run porekey as that user");
    }

    @Test
    void aFolderServesOneProcessAtATime() throws IOException {
        assertThat(EmbeddedDatabase.tryStart(folder)).isEmpty();
    }

    @Test
    void keepsItsDataOverARestartEvenIfThePidFileNamesAnotherProcess() throws Exception {
        execute(embedded.database(), "create table kept as select 'still here' as words");
        embedded.close();
        assertThat(Postmaster.of(folder)).isEmpty();
        Files.writeString(
                folder.cluster().resolve("postmaster.pid"),
                ProcessHandle.current().pid() + "\n" + folder.cluster() + "\n1\n5432\n");

        embedded = EmbeddedDatabase.tryStart(folder).orElseThrow();

        assertThat(value(embedded.database(), "select words from kept")).isEqualTo("still here");
    }

    @Test
    void comesBackOnTheSamePortAfterItDied() throws Exception {
        Database before = embedded.database();
        assertThat(embedded.revive()).isFalse();
        Postmaster.of(folder).orElseThrow().process().destroy();

        await().until(embedded::revive);

        assertThat(value(before, "select 1")).isEqualTo("1");
    }
}
