package porekey.server;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Clean-up when the process ends, also after a failed start or Ctrl-C. */
final class ExitHooks {
    private static final int PATIENCE_SECONDS = 60;

    private ExitHooks() {}

    static void closeAtExit(AutoCloseable resource) {
        closeAtExit(resource, new CountDownLatch(0));
    }

    /** Shutdown hooks run side by side, so this one first waits for the resource's users. */
    static void closeAtExit(AutoCloseable resource, CountDownLatch unused) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try (resource) {
                if (!unused.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                    System.err.println("warning: the service did not stop in time.");
                }
            } catch (Exception e) {
                System.err.println("warning: could not clean up: " + e.getMessage());
            }
        }));
    }
}
