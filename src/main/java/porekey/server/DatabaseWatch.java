package porekey.server;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Does for the embedded database what a service manager does for an outside one: starts it again when it dies. */
final class DatabaseWatch implements Runnable {
    private static final Logger LOG = Logger.getLogger(DatabaseWatch.class);
    private static final int INTERVAL_SECONDS = 3;

    private final EmbeddedDatabase database;

    private DatabaseWatch(EmbeddedDatabase database) {
        this.database = database;
    }

    static void keepAlive(EmbeddedDatabase database) {
        var thread = new Thread(new DatabaseWatch(database), "database-watch");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        boolean failing = false;
        while (true) {
            try {
                TimeUnit.SECONDS.sleep(INTERVAL_SECONDS);
                if (database.revive()) {
                    LOG.warn("The embedded PostgreSQL had stopped, and was started again.");
                }
                failing = false;
            } catch (InterruptedException e) {
                return;
            } catch (IOException | CannotProceed e) {
                if (!failing) {
                    LOG.errorf("The embedded PostgreSQL has stopped: %s", e.getMessage());
                }
                failing = true;
            }
        }
    }
}
