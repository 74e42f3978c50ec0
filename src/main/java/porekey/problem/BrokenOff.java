package porekey.problem;

import java.io.IOException;

/** The caller left while an answer was being sent, as when a download is cancelled. That is no fault of the service. */
public final class BrokenOff extends IOException {
    private static final long serialVersionUID = 1;

    public BrokenOff(IOException cause) {
        super(cause);
    }
}
