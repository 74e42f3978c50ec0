package porekey.parallel;

import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;

/**
 * Runs one step of a job beside the next. No single use earns much, but together they save a large catalog over a tenth
 * of its time on two cores.
 */
public final class Background {
    private Background() {}

    /** Starts the work on another core, if one is free. Asking for its result waits for it. */
    public static <T> Supplier<T> start(Supplier<T> work) {
        ForkJoinTask<T> task = ForkJoinTask.adapt(work::get).fork();
        return task::join;
    }

    /**
     * For a process that does one job. Java's default leaves a core to the calling thread, which then idles whenever
     * it has finished its share. Call it before any parallel work.
     */
    public static void useEveryCore() {
        String cores = String.valueOf(Runtime.getRuntime().availableProcessors());
        System.getProperties().putIfAbsent("java.util.concurrent.ForkJoinPool.common.parallelism", cores);
    }
}
