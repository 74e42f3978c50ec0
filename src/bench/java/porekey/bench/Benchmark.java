package porekey.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the named parts of the benchmark, or all. Exits with 1 if a target is missed. */
public final class Benchmark {
    private static final List<String> PARTS =
            List.of("small", "large", "million", "shapes", "catalogs", "languages", "queue", "age", "restart");

    private Benchmark() {}

    public static void main(String[] args) throws Exception {
        List<String> parts = args.length == 0 ? PARTS : List.of(args);
        if (!PARTS.containsAll(parts)) {
            System.err.println("The parts are: " + String.join(" ", PARTS));
            System.exit(2);
        }
        Path launcher = Path.of("porekey").toAbsolutePath();
        Path folder = Files.createDirectories(Path.of("target", "benchmark").toAbsolutePath());
        var figures = new Figures();
        var commandLine = new CommandLineBenchmark(launcher, folder, figures);
        if (parts.contains("small")) {
            commandLine.small();
        }
        if (parts.contains("large") || parts.contains("million")) {
            commandLine.large(parts.contains("million"));
        }
        if (parts.contains("shapes")) {
            commandLine.hardShapes();
        }
        if (parts.contains("catalogs")) {
            commandLine.catalogs();
        }
        var service = new ServiceBenchmark(launcher, folder, figures);
        if (parts.contains("languages")) {
            service.languages();
        }
        if (parts.contains("queue")) {
            service.queue();
        }
        var age = new AgeBenchmark(launcher, folder, figures);
        if (parts.contains("age")) {
            age.year();
        }
        if (parts.contains("restart")) {
            age.restart();
        }
        System.exit(figures.allMet() ? 0 : 1);
    }
}
