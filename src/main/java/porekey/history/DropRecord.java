package porekey.history;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Dialect;
import porekey.formats.po.Header;

/**
 * A file that brought texts to an output.
 *
 * @param sha256 of its bytes; empty where they are not kept
 * @param laterWins whether it settles a conflict with what came before
 * @param namedBase whether its base was stated, and not just the nearest
 * @param linkedAs the export that it formed with the files of the other catalogs; its own if it came alone
 * @param language as its path or a person stated it
 */
public record DropRecord(
        int id,
        int upload,
        int output,
        int export,
        Kind kind,
        String name,
        String sha256,
        Sender sender,
        Header header,
        Dialect dialect,
        boolean laterWins,
        boolean namedBase,
        int linkedAs,
        String catalog,
        @Nullable String language) {

    /** Stored by name. */
    public enum Kind {
        DROP,
        /** A template in the output's own language. */
        TEMPLATE,
        /** An output that someone changed. Only the texts that were new count. */
        EDITED_OUTPUT,
        /** What release 1.0 had made of a run, where today's rules would make something else of it. */
        UPGRADE
    }

    /** The last word on an output's language, which outranks every header. */
    public static @Nullable String statedLanguage(List<DropRecord> oldestFirst) {
        String stated = null;
        for (DropRecord drop : oldestFirst) {
            stated = drop.language == null ? stated : drop.language;
        }
        return stated;
    }

    /** Whether it is a translator's file. */
    public boolean isDelivery() {
        return kind == Kind.DROP;
    }

    /** Whether it is a returned pack and nothing else, so that its base is what went out. */
    public boolean isPack() {
        return namedBase && !header.packs().isEmpty();
    }

    /** Whether it stands for the earlier one's texts wherever it has none recorded, so that it need not store them again. */
    public boolean canRepeat(DropRecord earlier) {
        return kind == earlier.kind && (kind == Kind.DROP || kind == Kind.TEMPLATE);
    }
}
