package porekey.formats.po;

/**
 * Something a person should know that did not stop the work.
 *
 * @param code a stable name in kebab case, for programs
 * @param line from 1; 0 where the warning is about the whole file
 */
public record Warning(String code, String file, int line, String message) {

    /** As {@code file:line: message}. */
    public String describe() {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
