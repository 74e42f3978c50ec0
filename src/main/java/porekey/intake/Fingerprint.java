package porekey.intake;

import java.io.IOException;
import java.io.InputStream;

/** What one pass over a file tells: its identity, and enough to estimate the memory that it takes once read. */
public record Fingerprint(String sha256, long size, long lines) {

    /** Throws a refusal if the file cannot be read, as in a damaged archive. */
    public static Fingerprint of(InputFile file) {
        var digest = new Sha256();
        var buffer = new byte[1 << 16];
        long size = 0;
        long lines = 0;
        try (InputStream in = file.content().open()) {
            for (int read; (read = in.read(buffer)) >= 0; size += read) {
                digest.add(buffer, read);
                for (int i = 0; i < read; i++) {
                    lines += buffer[i] == '\n' ? 1 : 0;
                }
            }
        } catch (IOException e) {
            throw InputFile.unreadable(file.name(), e);
        }
        return new Fingerprint(digest.hex(), size, lines);
    }
}
