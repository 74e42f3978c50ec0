package porekey.project;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An upload in the part that it plays.
 *
 * @param path for a drop, the path of its output
 * @param name what messages call it
 * @param encoding the fallback that it was uploaded with
 * @param laterWins whether it settles a disagreement with the earlier drops for its path
 */
public record StoredFile(
        long id,
        Kind kind,
        String path,
        String name,
        Upload upload,
        @Nullable String encoding,
        boolean laterWins,
        Instant uploadedAt,
        String uploadedBy) {

    public enum Kind {
        TEMPLATE,
        OLD_TEMPLATE,
        KEY_MAP,
        DROP,
        /** An output that someone changed. Only its new texts count. */
        EDITED_OUTPUT;

        public boolean holdsTexts() {
            return this == DROP || this == EDITED_OUTPUT;
        }
    }

    StoredFile at(String otherPath) {
        return new StoredFile(id, kind, otherPath, name, upload, encoding, laterWins, uploadedAt, uploadedBy);
    }
}
