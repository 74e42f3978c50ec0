package porekey.run;

import porekey.project.Words;

public enum RunStatus {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    public boolean ended() {
        return this != QUEUED && this != RUNNING;
    }

    public String label() {
        return Words.of(this);
    }
}
