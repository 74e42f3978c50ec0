package porekey.cli;

import java.io.PrintWriter;
import porekey.rekey.input.Progress;

/** One line that a terminal rewrites while a job runs. A log gets none. */
final class ProgressLine implements Progress {
    private final PrintWriter err;
    private final boolean onTerminal;
    private String shown = "";

    ProgressLine(PrintWriter err, boolean onTerminal) {
        this.err = err;
        this.onTerminal = onTerminal;
    }

    @Override
    public void report(Stage stage, int done, int total) {
        show(stage == Stage.READING ? "Reading" : "Matching", done, total);
    }

    synchronized void show(String stage, int done, int total) {
        replaceWith(stage + ": " + 100 * done / Math.max(1, total) + "%");
    }

    synchronized void clear() {
        replaceWith("");
    }

    private void replaceWith(String line) {
        if (onTerminal && !line.equals(shown)) {
            err.print("\r" + " ".repeat(shown.length()) + "\r" + line);
            err.flush();
            shown = line;
        }
    }
}
