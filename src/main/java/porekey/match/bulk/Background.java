package porekey.match.bulk;

import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinTask;

/** Starts work on another core, if one is free. */
public final class Background {
    private Background() {}

    public static <T> ForkJoinTask<T> start(Callable<T> work) {
        return ForkJoinTask.adapt(work).fork();
    }
}
