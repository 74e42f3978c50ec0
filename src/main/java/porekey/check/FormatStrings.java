package porekey.check;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import porekey.markup.Format;
import porekey.markup.FormatString;
import porekey.markup.FormatString.Argument;

/** Compares a translation with its source by the grammar that the entry's flag names, as {@code msgfmt -c} does. */
final class FormatStrings {
    private final TranslatedForm form;
    private final Format format;
    private final FormatString source;
    private final FormatString text;
    private final Map<String, Argument> offered;
    private final Map<String, Argument> taken;

    private FormatStrings(TranslatedForm form, Format format) {
        this.form = form;
        this.format = format;
        String plural = form.message().plural();
        text = format.parse(form.text());
        source = format.parse(plural == null ? form.message().id() : plural);
        offered = source.arguments();
        taken = text.arguments();
    }

    /** Finds what msgfmt rejects, and a value that it lets go missing outside a plural. */
    static void check(TranslatedForm form, List<Finding> findings) {
        for (Format format : form.syntax().formats()) {
            var comparison = new FormatStrings(form, format);
            String difference = comparison.rejection();
            difference = difference == null ? comparison.loss() : difference;
            if (difference != null) {
                findings.add(form.finding("placeholder", difference));
            }
        }
    }

    /** Why msgfmt would reject this form, if it would. */
    static @Nullable String rejection(TranslatedForm form) {
        for (Format format : form.syntax().formats()) {
            String rejection = new FormatStrings(form, format).rejection();
            if (rejection != null) {
                return rejection;
            }
        }
        return null;
    }

    private @Nullable String rejection() {
        if (text.fault() != null) {
            return text.fault();
        }
        List<String> missing = unmatched(offered, taken);
        List<String> added = unmatched(taken, offered);
        if (format == Format.QT && hasPlainMarkers(source) && !hasPlainMarkers(text)) {
            return "has an L or two digits after a %, which Qt then fills in another way than the source";
        } else if ((missing.isEmpty() && added.isEmpty()) || tolerates(missing, added)) {
            return null;
        }
        return TranslatedForm.differenceInPlaceholders(written(offered, missing), written(taken, added));
    }

    private boolean tolerates(List<String> missing, List<String> added) {
        boolean lenient = form.maySpellOut();
        return switch (format) {
            case QT, LUA -> false;
            // Python raises an error if a value of a tuple is left over.
            case PYTHON, RUBY -> lenient && added.isEmpty() && missing.get(0).startsWith("(");
            case CSHARP ->
                lenient
                        ? highest(taken.keySet()) <= highest(offered.keySet())
                        : highest(taken.keySet()) == highest(offered.keySet());
            case PERL_BRACE -> lenient || missing.isEmpty();
            case PYTHON_BRACE -> lenient;
            default -> lenient && added.isEmpty();
        };
    }

    /** C#'s check, for one, looks only at the highest number. */
    private @Nullable String loss() {
        List<String> lost = form.message().plural() == null ? unmatched(offered, taken) : List.of();
        return lost.isEmpty() ? null : TranslatedForm.difference(written(offered, lost), List.of());
    }

    /** The names of those that the others lack, or take as another type. */
    private List<String> unmatched(Map<String, Argument> these, Map<String, Argument> others) {
        return these.entrySet().stream()
                .filter(each -> !fit(each.getValue(), others.get(each.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean fit(Argument one, @Nullable Argument other) {
        if (other == null || one.type().equals(other.type())) {
            return other != null;
        }
        // Python's %.0s and JavaScript's %j take any value, which msgfmt allows in such a form alone.
        boolean untyped = one.type().matches("j?") || other.type().matches("j?");
        return untyped && (format == Format.PYTHON || format == Format.JAVASCRIPT) && form.maySpellOut();
    }

    private static boolean hasPlainMarkers(FormatString string) {
        return string.tokens().stream().allMatch(marker -> marker.text().length() == 2);
    }

    private static int highest(Set<String> positions) {
        return positions.stream().mapToInt(Integer::parseInt).max().orElse(-1);
    }

    private static List<String> written(Map<String, Argument> arguments, List<String> names) {
        return names.stream()
                .map(name -> Objects.requireNonNull(arguments.get(name)).written())
                .toList();
    }
}
