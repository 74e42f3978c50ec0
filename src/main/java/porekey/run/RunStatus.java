package porekey.run;

import porekey.request.QueryWords;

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
        return QueryWords.of(this);
    }
}
