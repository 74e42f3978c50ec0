package porekey.rekey.input;

/** Told how far a job has come, from any thread. What it throws ends the job and reaches the caller. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (stage, done, total) -> {};

    enum Stage {
        READING,
        MATCHING
    }

    void report(Stage stage, int done, int total);
}
