package porekey.formats.po;

/** An input that cannot be used. The message names the file, the line, the cause and the remedy. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Warning problem;

    public Refusal(String code, String file, int line, String message) {
        this(new Warning(code, file, line, message));
    }

    public Refusal(Warning problem) {
        super(problem.describe());
        this.problem = problem;
    }

    public Warning problem() {
        return problem;
    }
}
