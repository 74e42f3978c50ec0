package porekey.api;

import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import porekey.server.TestDatabase;

/** Runs real processes in a folder, with the address and a token of the service under test in their environment. */
public record Shell(Path folder, String token) {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    public record Call(int code, String out, String err) {}

    public Shell(Path folder) {
        this(folder, TestDatabase.ADMIN_TOKEN);
    }

    public static String server() {
        return "http://127.0.0.1:" + RestAssured.port;
    }

    public Call porekey(String... arguments) throws Exception {
        var command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "porekey.Main"));
        command.addAll(List.of(arguments));
        return run(command);
    }

    /** It stops at the first command that fails. */
    public Call script(String text) throws Exception {
        String prelude = "porekey() { \"$TEST_JAVA\" -XX:TieredStopAtLevel=1 porekey.Main \"$@\"; }\n";
        return run(List.of("bash", "-euo", "pipefail", "-c", prelude + text));
    }

    private Call run(List<String> command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", null);
        Path err = Files.createTempFile(folder, "err", null);
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .putAll(Map.of(
                        "POREKEY_URL",
                        server(),
                        "POREKEY_TOKEN",
                        token,
                        "TEST_JAVA",
                        JAVA,
                        "CLASSPATH",
                        CLASS_PATH,
                        "no_proxy",
                        "127.0.0.1"));
        Process process = builder.start();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.destroyForcibly().waitFor();
        }
        return new Call(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
