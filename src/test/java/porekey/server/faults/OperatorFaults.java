package porekey.server.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import porekey.server.OutsideDatabase;

/** What goes wrong around the service, and the commands that mend it. */
class OperatorFaults {
    @TempDir
    Path folder;

    @Test
    void aBackupOfARunningServiceMovesItToAnOutsideDatabase() throws Exception {
        Program embedded = Program.in(folder);
        long run;
        long unfinished;
        byte[] export;
        try (Served service = embedded.serve()) {
            Client client = service.client();
            run = client.awaitDone(client.submit(client.createProject("game"), Game.of(1_000)));
            client.accept(run, client.openItems(run, 10)).expect(201);
            client.post("/api/v1/accounts", Map.of("name", "lead")).expect(201);
            export = client.export(run);
            unfinished = client.submit(client.createProject("busy"), Game.of(60_000));

            embedded.run("backup", "backup.zip").succeeded();

            String port = Integer.toString(service.address().getPort());
            embedded.run("serve", "--port", port).isOneSentence(3, "is in use by another porekey");
            embedded.run("restore", "backup.zip").isOneSentence(3, "is in use by another porekey");
            embedded.run("serve", "--port", port, "--data-dir", "other").isOneSentence(3, port + " on 127.0.0.1 is");
            assertThat(embedded.run("reset-password", "lead").succeeded()).startsWith("The new password of lead is ");
            assertThat(client.export(run)).isEqualTo(export);
            stopDuringARequest(service);
        }
        assertThat(OutsideDatabase.runsIn(embedded.dataFolder())).isFalse();

        try (var database = new OutsideDatabase(folder.resolve("outside"))) {
            Program outside = embedded.with(database.environment());
            outside.with(Map.of("POREKEY_DB_PASSWORD", "wrong"))
                    .run("serve", "--port", "0")
                    .isOneSentence(3, "password authentication failed");
            outside.run("restore", "backup.zip").succeeded();
            try (Served service = outside.serve()) {
                assertThat(service.client().export(run)).isEqualTo(export);
                service.client().awaitDone(unfinished);
            }
        }
    }

    @Test
    void aFullDiskGetsOneSentenceAndLosesNothing() throws Exception {
        Program program = Program.in(folder);
        Files.createDirectory(program.dataFolder());
        Program probe = new Program(List.of("true"), folder, Map.of());
        assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && onSmallDisk(probe, "1m").run().code() == 0,
                "A small disk needs Linux's unshare and leave to mount a tmpfs");

        onSmallDisk(program, "20m").run("serve", "--port", "0").isOneSentence(3, "is full");

        try (Served service = onSmallDisk(program, "300m").serve()) {
            Client client = service.client();
            long run = client.awaitDone(client.submit(client.createProject("game"), Game.of(1_000)));
            byte[] export = client.export(run);
            Path filler = Path.of("/proc/" + service.pid() + "/root" + program.dataFolder() + "/filler");
            assertThatThrownBy(() -> fill(filler)).hasMessageContaining("No space left");

            assertThat(client.upload("game", Game.of(20_000)).expect(507).text())
                    .contains("disk is full");

            Files.delete(filler);
            client.awaitDone(client.submit("game", Game.of(20_000)));
            assertThat(client.export(run)).isEqualTo(export);
            service.assertCleanLog();
        }
    }

    /** A request that has begun is still answered, database and all. */
    private static void stopDuringARequest(Served service) throws Exception {
        String body = "{\"slug\": \"late\", \"name\": \"Late\"}";
        try (var socket =
                new Socket(service.address().getHost(), service.address().getPort())) {
            var out = new PrintStream(socket.getOutputStream(), true);
            var in = new BufferedReader(new InputStreamReader(socket.getInputStream()));
            out.print("POST /api/v1/projects HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
                    + "Authorization: Bearer " + Program.TOKEN + "\r\nExpect: 100-continue\r\n"
                    + "Content-Length: " + body.length() + "\r\n\r\n");
            assertThat(in.readLine() + in.readLine()).isEqualTo("HTTP/1.1 100 Continue");

            ProcessHandle.of(service.pid()).orElseThrow().destroy();
            await().until(() -> service.client().get("/q/health/ready").status() == 503);
            out.print(body);

            assertThat(in.readLine()).isEqualTo("HTTP/1.1 201 Created");
        }
    }

    /** The mount is private to the process, and ends with it. */
    private static Program onSmallDisk(Program program, String size) {
        String script = "mount -t tmpfs -o size=" + size + " tmpfs porekey-data && exec \"$@\"";
        return program.behind("unshare", "--map-root-user", "--mount", "sh", "-c", script, "sh");
    }

    private static void fill(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int megabytes = 0; megabytes < 300; megabytes++) {
                out.write(new byte[1 << 20]);
            }
        }
    }
}
