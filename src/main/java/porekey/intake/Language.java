package porekey.intake;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Header;
import porekey.formats.po.Warning;

/**
 * The language of a file.
 *
 * @param tag in BCP 47; null where neither the header nor the path names one
 */
public record Language(@Nullable String tag, List<Warning> warnings) {

    /**
     * From the header, else from the path.
     *
     * @param name what messages call the file; the folder that it names counts where the path has none
     */
    public static Language of(Header header, String path, String name) {
        String field = header.field("Language");
        String stated = field == null ? null : LanguageTags.parse(field);
        String placed = LanguageTags.inPath(path.indexOf('/') < 0 ? withFolder(path, name) : path, stated);
        if (stated == null) {
            return new Language(placed, List.of());
        } else if (placed == null || placed.equals(stated) || Cldr.compatible(stated, placed)) {
            return new Language(stated, List.of());
        }
        String message = "the header says that the language is " + stated + ", but the path says " + placed
                + ". The header counts; correct it if it is wrong.";
        return new Language(stated, List.of(new Warning("language-mismatch", name, 0, message)));
    }

    /** As a header's field or a person spells it. */
    public static Language stated(@Nullable String written) {
        return new Language(written == null ? null : LanguageTags.parse(written), List.of());
    }

    /** Null also where the header and the path disagree: a vendor's files may all say {@code en}. */
    public @Nullable String sureTag() {
        return warnings.isEmpty() ? tag : null;
    }

    /** Whether both are known and mean the same: {@code de} and {@code de-DE} do, {@code pt-BR} and {@code pt-PT} don't. */
    public boolean sameAs(Language other) {
        if (tag == null || other.tag == null) {
            return false;
        }
        return tag.equals(other.tag) || (tag.regionMatches(0, other.tag, 0, 1) && Cldr.same(tag, other.tag));
    }

    /** Whether their texts cannot share a file, as zh-Hans and zh-Hant cannot; pt and pt-PT may. */
    public boolean excludes(Language other) {
        if (tag == null || other.tag == null || tag.equals(other.tag)) {
            return false;
        }
        return !Cldr.sameLanguage(tag, other.tag) || !Cldr.compatible(tag, other.tag);
    }

    private static String withFolder(String path, String name) {
        String[] parts = name.replace('\\', '/').split("/", -1);
        return parts.length < 2 ? path : String.join("/", parts[parts.length - 2], path);
    }
}
