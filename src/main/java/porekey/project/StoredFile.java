package porekey.project;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An upload in the part that it plays.
 *
 * @param path for a drop, the path of its output
 * @param name what messages call it
 * @param encoding the fallback that it was uploaded with
 */
public record StoredFile(
        long id,
        Kind kind,
        String path,
        String name,
        Upload upload,
        @Nullable String encoding,
        Instant uploadedAt,
        String uploadedBy) {

    public enum Kind {
        TEMPLATE,
        OLD_TEMPLATE,
        KEY_MAP,
        DROP
    }
}
