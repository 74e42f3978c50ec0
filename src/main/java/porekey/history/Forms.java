package porekey.history;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.match.Unit;

/** Compares and reshapes the texts of a translation. */
public final class Forms {
    private Forms() {}

    public static boolean same(List<String> one, List<String> other) {
        if (one.size() != other.size()) {
            return false;
        }
        for (int i = 0; i < one.size(); i++) {
            if (!one.get(i).equals(other.get(i)) && !Unit.normalize(one.get(i)).equals(Unit.normalize(other.get(i)))) {
                return false;
            }
        }
        return true;
    }

    /** Whether they are one text to a merge, for which a flag or damage is part of the text and a comment is not. */
    @SuppressWarnings(
            "ReferenceEquality") // A repeated text is its own base, and reading it would cost more than the merge.
    public static boolean identical(Translation one, @Nullable Translation other) {
        return one == other
                || (other != null
                        && one.fuzzy() == other.fuzzy()
                        && (one.damage() == null) == (other.damage() == null)
                        && sameWhenPadded(one.forms(), other.forms()));
    }

    /** As {@link #same}, but also if an output has padded, stretched or cut one of them. */
    public static boolean sameInAnyShape(List<String> had, List<String> written) {
        return sameWhenPadded(had, written) || (!had.isEmpty() && same(stretched(had, written.size()), written));
    }

    /** An output has as many forms as its language, where the drop may have had fewer or spare ones. */
    private static boolean sameWhenPadded(List<String> one, List<String> other) {
        return one.size() == other.size()
                ? same(one, other)
                : same(padded(one, other.size()), other) || same(one, padded(other, one.size()));
    }

    public static boolean repeatsSource(Unit entry, List<String> forms) {
        for (String form : forms) {
            String text = Unit.normalize(form);
            if (!text.equals(entry.source()) && !text.equals(entry.plural())) {
                return false;
            }
        }
        return !forms.isEmpty();
    }

    /** The first of the three, with the comments of the two others. A template's own stay in it anyway. */
    public static OfferedText withCommentsOf(OfferedText kept, OfferedText earlier, OfferedText later) {
        var comments = new LinkedHashSet<>(
                earlier.fromTemplate()
                        ? List.<String>of()
                        : earlier.translation().comments());
        comments.addAll(later.translation().comments());
        Translation text = kept.translation();
        return text.comments().containsAll(comments)
                ? kept
                : kept.with(new Translation(
                        text.forms(), text.fuzzy(), List.copyOf(comments), text.previous(), null, text.spelling()));
    }

    public static List<String> normalized(List<String> forms) {
        return forms.stream().map(Unit::normalize).toList();
    }

    /** Stored in decisions, so it must never change. */
    public static String digest(String prefix, List<String> forms) {
        return DigestUtils.sha256Hex(prefix + '\0' + String.join("\0", normalized(forms)))
                .substring(0, 16);
    }

    /** Pads with empty forms. A surplus form with a text of its own stays, for a check to report, since cutting it would lose it. */
    public static List<String> padded(List<String> forms, int count) {
        if (forms.size() == count) {
            return forms;
        }
        var padded = new ArrayList<>(forms);
        while (padded.size() > count && isSpare(padded)) {
            padded.remove(padded.size() - 1);
        }
        while (padded.size() < count) {
            padded.add("");
        }
        return List.copyOf(padded);
    }

    private static boolean isSpare(List<String> forms) {
        int last = forms.size() - 1;
        return forms.get(last).isEmpty() || forms.indexOf(forms.get(last)) < last;
    }

    /** msgfmt wants both texts or neither to open with LF, and we take CR LF and LF for the same. */
    public static List<String> openingLike(String source, List<String> forms) {
        String opening = source.startsWith("\n") ? "\n" : source.startsWith("\r\n") ? "\r\n" : null;
        return opening == null
                ? forms
                : forms.stream()
                        .map(form -> form.replaceFirst("\\A\\r?\\n", opening))
                        .toList();
    }

    /** For a source whose plural shape changed: the last form stands in for those that are missing. */
    public static List<String> stretched(List<String> forms, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> forms.get(Math.min(i, forms.size() - 1)))
                .toList();
    }
}
