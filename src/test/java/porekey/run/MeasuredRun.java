package porekey.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import porekey.intake.InputFile;
import porekey.rekey.Job;
import porekey.rekey.Result;
import porekey.rekey.input.Progress;
import porekey.rekey.output.FileResult;
import porekey.store.ProjectSnapshot;
import porekey.store.ServiceMemory;

/** A run in a JVM of its own, whose heap holds nothing else. */
final class MeasuredRun {
    /** What this JVM needs before it has read a file. The service sets more aside. */
    private static final long BASELINE = 8L << 20;

    /** What the history and the result take once the run is over, and what the service would book for them. */
    record Bytes(long kept, long estimated) {}

    private MeasuredRun() {}

    /** The first file is the template. Fails if the heap does not suffice. */
    static Bytes inAHeapOf(long bytes, List<Path> files) throws Exception {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + (BASELINE + bytes) / 1024 + "k",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                MeasuredRun.class.getName()));
        files.forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = process.inputReader().lines().toList();
        assertThat(process.waitFor()).as("the exit code, after %s", lines).isZero();
        String[] figures = lines.get(lines.size() - 1).split(" ");
        return new Bytes(Long.parseLong(figures[0]), Long.parseLong(figures[1]));
    }

    public static void main(String[] paths) {
        List<InputFile> files =
                Stream.of(paths).map(Path::of).map(InputFile::of).toList();
        long before = used();
        Result result = Job.of(files.get(0), files.subList(1, files.size())).run(Progress.SILENT);
        result.files().forEach(FileResult::counts);
        long kept = used() - before;
        long estimated =
                ServiceMemory.bytesOfResult(result.size(), result.files().size())
                        + ServiceMemory.bytesOf(new ProjectSnapshot(result.history(), result.decisionLog(), 0, 0));
        System.out.println(kept + " " + estimated);
    }

    private static long used() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
