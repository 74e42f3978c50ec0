package porekey.intake;

import java.util.Locale;
import java.util.Map;
import porekey.formats.po.Refusal;

/**
 * How much input is taken.
 *
 * @param fileBytes the size of one catalog
 * @param archiveBytes the size of one archive when unpacked
 * @param archiveFiles the number of files in one archive
 * @param stringBytes the size of one string, in UTF-8
 */
public record Limits(long fileBytes, long archiveBytes, int archiveFiles, int stringBytes) {
    public static final Limits DEFAULT = new Limits(512L << 20, 2L << 30, 1_000, 1 << 20);

    static final String FILE_SIZE = "POREKEY_MAX_FILE_SIZE";
    static final String ARCHIVE_SIZE = "POREKEY_MAX_ARCHIVE_SIZE";
    static final String ARCHIVE_FILES = "POREKEY_MAX_ARCHIVE_FILES";
    private static final String STRING_SIZE = "POREKEY_MAX_STRING_SIZE";
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    /** The defaults, less what variables set. Throws a {@link Refusal} if one is set to something that is no size. */
    public static Limits fromEnvironment() {
        return from(System.getenv());
    }

    static Limits from(Map<String, String> variables) {
        return new Limits(
                Math.min(read(variables, FILE_SIZE, DEFAULT.fileBytes), LARGEST_ARRAY),
                read(variables, ARCHIVE_SIZE, DEFAULT.archiveBytes),
                (int) Math.min(read(variables, ARCHIVE_FILES, DEFAULT.archiveFiles), LARGEST_ARRAY),
                (int) Math.min(read(variables, STRING_SIZE, DEFAULT.stringBytes), LARGEST_ARRAY));
    }

    /** A size for a message. */
    static String describe(long bytes) {
        return bytes >= 1 << 20 ? Math.round(bytes / (double) (1 << 20)) + " MB" : bytes + " bytes";
    }

    private static long read(Map<String, String> variables, String name, long otherwise) {
        String value = variables.getOrDefault(name, "").replace(" ", "").toUpperCase(Locale.ROOT);
        if (value.isEmpty()) {
            return otherwise;
        } else if (!value.matches("[1-9]\\d{0,11}B?|[1-9]\\d{0,6}[KMG]I?B?")) {
            String message = "'" + variables.get(name) + "' is no limit. Write a number, as in 5000, 64K, 800M or 4G.";
            throw new Refusal("bad-setting", name, 0, message);
        }
        int shift = value.contains("K") ? 10 : value.contains("M") ? 20 : value.contains("G") ? 30 : 0;
        return Long.parseLong(value.replaceAll("\\D", "")) << shift;
    }
}
