package porekey.markup;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats that a flag such as {@code c-format} can name, each with the grammar that msgfmt gives it. */
public enum Format {
    C('%'),
    OBJC('%'),
    PYTHON('%'),
    PHP('%'),
    JAVASCRIPT('%'),
    JAVA_PRINTF('%'),
    LUA('%'),
    AWK('%'),
    TCL('%'),
    PERL('%'),
    RUBY('%'),
    BOOST('%'),
    OBJECT_PASCAL('%'),
    QT('%'),
    QT_PLURAL('%'),
    KDE('%'),
    KDE_KUIT('%'),
    JAVA('{'),
    CSHARP('{'),
    PYTHON_BRACE('{'),
    PERL_BRACE('{'),
    SH('$');

    private static final Format[] ALL = values();

    private final char mark;
    private final String flag = name().toLowerCase(Locale.ROOT).replace('_', '-') + "-format";

    Format(char mark) {
        this.mark = mark;
    }

    /** Null for any other flag. To msgfmt, {@code possible-c-format} is as good as {@code c-format}. */
    public static @Nullable Format ofFlag(String flag) {
        String plain = flag.startsWith("possible-") ? flag.substring("possible-".length()) : flag;
        for (Format format : ALL) {
            if (format.flag.equals(plain)) {
                return format;
            }
        }
        return null;
    }

    public String flag() {
        return flag;
    }

    /** What its placeholders start with. */
    char mark() {
        return mark;
    }

    public FormatString parse(String text) {
        var result = new FormatString(text);
        if (text.indexOf(mark) < 0 && (mark != '{' || text.indexOf('}') < 0)) {
            return result;
        }
        switch (this) {
            case JAVA -> JavaMessage.read(text, result);
            case QT, QT_PLURAL, KDE, KDE_KUIT, CSHARP, PYTHON_BRACE, PERL_BRACE, SH ->
                NamedFormats.read(this, text, result);
            default -> Printf.read(this, text, result);
        }
        return result;
    }
}
