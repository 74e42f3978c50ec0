package porekey.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.api.Shell;

/** A real Git repository with porekey on its PATH, for the manual's recipes. */
final class Repository {
    private final Shell shell;
    private final Path work;

    Repository(Path folder) throws Exception {
        shell = new Shell(folder);
        work = Files.createDirectory(folder.resolve("work"));
        assumeTrue(shell.script("command -v git").code() == 0, "the recipes need Git");
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        Path launcher = Files.writeString(
                folder.resolve("porekey"),
                "#!/bin/sh\nCLASSPATH='" + classPath
                        + "' exec \"$TEST_JAVA\" -XX:TieredStopAtLevel=1 porekey.Main \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        succeed("git init -b main; git config user.name Test; git config user.email test@example.invalid");
    }

    /** The script under this heading of the manual's page. */
    static String recipe(String heading) throws IOException {
        Matcher block = Pattern.compile("(?ms)^## " + heading + "$.*?^```sh\\n(.*?)^```")
                .matcher(Files.readString(Path.of("docs/recipes.md")));
        assertThat(block.find()).as(heading).isTrue();
        return block.group(1);
    }

    Shell.Call run(String script) throws Exception {
        return shell.script(
                "unset -f porekey; unset ${!GIT_@}; export PATH=$PWD:$PATH TMPDIR=$PWD GIT_CONFIG_GLOBAL=/dev/null; cd work\n"
                        + script);
    }

    String succeed(String script) throws Exception {
        Shell.Call call = run(script);
        assertThat(call.code()).as(call.out() + call.err()).isZero();
        return call.out();
    }

    Path file(String path) {
        return work.resolve(path);
    }

    void write(String path, String text) throws IOException {
        Files.createDirectories(file(path).getParent());
        Files.writeString(file(path), text);
    }

    void commit(String path, String text) throws Exception {
        write(path, text);
        succeed("git add -A; git commit -m change");
    }
}
