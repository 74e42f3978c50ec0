package porekey.report;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Header;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.history.Forms;
import porekey.intake.Language;
import porekey.rekey.Result;
import porekey.rekey.input.Template;

/** The language of a project's sources, which XLIFF and TMX must name and a .po does not. */
public final class SourceLanguage {
    private SourceLanguage() {}

    /**
     * The stated one. Else the template's, if it is the native culture's, whose texts repeat their sources. Else English.
     *
     * @throws Refusal if what is stated is no language
     */
    public static String of(Result result, @Nullable String stated) {
        if (stated != null) {
            return checked(stated);
        }
        Template template = result.files().get(0).target().template();
        long repeating = IntStream.range(0, result.size())
                .filter(item -> Forms.repeatsSource(
                        result.entries().get(item),
                        template.live().get(item).translation().forms()))
                .count();
        String own = template.language().tag();
        return own != null && repeating * 2 > result.size() ? own : "en";
    }

    /** As a tag. Throws a {@link Refusal} if it is no language. */
    public static String checked(String stated) {
        String tag = Language.of(Header.NONE.with("Language", stated), "", "").tag();
        if (tag == null) {
            throw new Refusal(
                    "bad-language",
                    "the source language",
                    0,
                    Quote.of(stated) + " is no language. Write a tag, as in en or zh-Hans.");
        }
        return tag;
    }
}
