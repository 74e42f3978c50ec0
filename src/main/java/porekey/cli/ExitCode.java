package porekey.cli;

/** What a command's exit status means. Build scripts depend on these. */
public final class ExitCode {
    public static final int DONE = 0;
    /** The work was done, but something needs a person. */
    public static final int ATTENTION = 1;
    /** A bad call or bad input; nothing was written. */
    public static final int REFUSED = 2;

    public static final int FAILED = 3;

    private ExitCode() {}
}
