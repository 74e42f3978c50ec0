package porekey.markup;

import java.util.ArrayList;
import java.util.List;

/**
 * What is known of the way that one entry's texts are written. The rest is guessed from their looks.
 *
 * @param formats those that the entry's flags name, and that its source follows
 * @param percent what a {@code %} before a letter is, where no format says
 */
public record Syntax(Engine engine, List<Format> formats, Percent percent, OwnPlaceholders own) {
    /** For a text of which nothing is known. */
    public static final Syntax ANY = new Syntax(Engine.OTHER, List.of(), Percent.BY_LOOKS, OwnPlaceholders.NONE);

    /** The engines with a syntax of their own. */
    public enum Engine {
        UNREAL,
        LIBREOFFICE,
        OTHER
    }

    public enum Percent {
        /** {@code %s} is printf's, but {@code 100%ig} is a word, and {@code %name} is Drupal's. */
        BY_LOOKS,
        /** Whatever printf would take is printf's. */
        PRINTF,
        /** A word after it is a name, even if printf would take its first letter. */
        NAMES,
        /** A flag rules printf out, or the text is a date format, which each language rearranges. */
        NO_PRINTF
    }

    /** For an entry with these flags, such as {@code c-format}. */
    public static Syntax of(Engine engine, List<String> flags, String source, OwnPlaceholders own) {
        var formats = new ArrayList<Format>(0);
        boolean noPrintf = false;
        for (String flag : flags) {
            boolean denied = flag.startsWith("no-");
            Format format = Format.ofFlag(denied ? flag.substring("no-".length()) : flag);
            if (format != null && denied) {
                noPrintf |= format.mark() == '%';
            } else if (format != null && format.parse(source).fault() == null) {
                formats.add(format);
            }
        }
        return new Syntax(engine, formats, noPrintf ? Percent.NO_PRINTF : Sigils.percentIn(source), own);
    }

    /** With another guess at percent signs, unless the entry has settled them. */
    public Syntax reading(Percent other) {
        return percent != Percent.BY_LOOKS ? this : new Syntax(engine, formats, other, own);
    }

    /** Whether a format owns the placeholders that start with this character. */
    public boolean declares(char mark) {
        for (Format format : formats) {
            // In a C program's messages, braces are as good as always text.
            if (format.mark() == mark || (mark == '{' && format == Format.C)) {
                return true;
            }
        }
        return false;
    }
}
