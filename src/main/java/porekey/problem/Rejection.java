package porekey.problem;

/** A request that a service will not carry out. Nothing was changed. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public Rejection(Problem problem) {
        super(problem.detail());
        this.problem = problem;
    }

    public Rejection(int status, String code, String detail) {
        this(Problem.of(status, code, detail));
    }

    /** The request cannot be understood. */
    public static Rejection badRequest(String detail) {
        return new Rejection(400, "bad-request", detail);
    }

    /** It is understood, but a value in it cannot be used. */
    public static Rejection invalid(String detail) {
        return new Rejection(422, "invalid", detail);
    }

    /** For something missing inside a project that the caller may see. */
    public static Rejection notFound(String detail) {
        return new Rejection(404, "not-found", detail);
    }

    public static Rejection conflict(String code, String detail) {
        return new Rejection(409, code, detail);
    }

    public Problem problem() {
        return problem;
    }
}
