package porekey.web.text;

import com.ibm.icu.util.ULocale;
import io.quarkus.qute.RawString;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.history.Output;
import porekey.rekey.output.FileResult;

/** One output as people know it: by its language, and by its path since two outputs may claim one language. */
public record OutputLabel(String path, @Nullable String tag) {
    /** Holds the {@link #token} of the reference language that the reader chose. */
    public static final String COOKIE = "porekey-reference";

    public static OutputLabel of(FileResult file) {
        return new OutputLabel(file.path(), file.language());
    }

    public static OutputLabel of(Output output) {
        return new OutputLabel(output.path(), output.language());
    }

    public String name() {
        return tag == null ? path : ULocale.forLanguageTag(tag).getDisplayName(ULocale.ENGLISH);
    }

    public String label() {
        return tag == null ? path : name() + " (" + path + ")";
    }

    /** For a field. A browser would go by the first letter, which may be that of a Latin name. */
    public String direction() {
        return tag != null && ULocale.forLanguageTag(tag).isRightToLeft() ? "rtl" : "auto";
    }

    /** Its path, fit for a cookie. */
    public String token() {
        return URLEncoder.encode(path, StandardCharsets.UTF_8);
    }

    public RawString show(List<String> forms) {
        return TextHtml.forms(forms, List.of(), tag);
    }

    /** With what the other forms lack marked. */
    public RawString showAgainst(List<String> forms, List<String> others) {
        return TextHtml.forms(forms, others, tag);
    }
}
