package porekey.match;

import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinTask;

/** Starts work on another core, if one is free. */
final class Aside {
    private Aside() {}

    static <T> ForkJoinTask<T> start(Callable<T> work) {
        return ForkJoinTask.adapt(work).fork();
    }
}
