package porekey.project.files;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import porekey.layout.Placement;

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
        String uploadedBy,
        Placement placement) {

    public enum Kind {
        TEMPLATE,
        OLD_TEMPLATE,
        KEY_MAP,
        /** A porekey.yml. */
        LAYOUT,
        DROP,
        /** An output that someone changed. Only its new texts count. */
        EDITED_OUTPUT;

        /**
         * Whether a new file of this kind takes an earlier one's place, where it holds no texts.
         *
         * @param wholeBuild whether the catalogs that came without a template are gone
         */
        public boolean replaces(Placement fresh, Placement earlier, boolean wholeBuild) {
            return fresh.catalog().equals(earlier.catalog())
                    || fresh.catalog().isEmpty()
                    || earlier.catalog().isEmpty()
                    || (wholeBuild && this == TEMPLATE);
        }

        public boolean holdsTexts() {
            return this == DROP || this == EDITED_OUTPUT;
        }
    }

    StoredFile at(String otherPath) {
        return new StoredFile(
                id, kind, otherPath, name, upload, encoding, laterWins, uploadedAt, uploadedBy, placement);
    }
}
