package porekey.server;

/** A reason why a command cannot do its work, in one sentence for the person who ran it. */
final class CannotProceed extends RuntimeException {
    private static final long serialVersionUID = 1;

    CannotProceed(String message) {
        super(message);
    }

    CannotProceed(String message, Throwable cause) {
        super(message.lines().findFirst().orElse(message), cause);
    }
}
