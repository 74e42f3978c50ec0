package porekey.intake;

import java.io.IOException;
import java.io.InputStream;

/**
 * What one pass over a file tells: its identity, and enough to estimate the memory that it takes once read.
 *
 * @param outline a hash of the lines that are not the translator's. Drops from one export mostly share it; it is a
 *     hint, and decides no outcome.
 */
public record Fingerprint(String sha256, long size, long lines, long outline) {

    /** Throws a refusal if the file cannot be read, as in a damaged archive. */
    public static Fingerprint of(InputFile file) {
        var digest = new Sha256();
        var lines = new Lines();
        var buffer = new byte[1 << 16];
        long size = 0;
        try (InputStream in = file.content().open()) {
            for (int read; (read = in.read(buffer)) >= 0; size += read) {
                digest.add(buffer, read);
                for (int i = 0; i < read; i++) {
                    lines.add(buffer[i]);
                }
            }
        } catch (IOException e) {
            throw InputFile.unreadable(file.name(), e);
        }
        return new Fingerprint(digest.hex(), size, lines.count, lines.outline);
    }

    private static final class Lines {
        private final byte[] start = new byte[4];
        private int column;
        private long hash;
        private long count;
        private long outline;

        void add(byte next) {
            if (next == '\n') {
                count++;
                outline = column < start.length || count == 1 || isTranslators() ? outline : 31 * outline + hash;
                column = 0;
                hash = 0;
            } else if (next != '\r') {
                hash = 31 * hash + next;
                if (column < start.length) {
                    start[column++] = next;
                }
            }
        }

        /** A msgstr, a string's next line, a comment, a flag or a previous source. */
        private boolean isTranslators() {
            return (start[0] == 'm' && start[3] == 's')
                    || start[0] == '"'
                    || (start[0] == '#' && " ,|".indexOf(start[1]) >= 0);
        }
    }
}
