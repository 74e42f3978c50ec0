package porekey.rekey.outcome;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import porekey.match.Unit;

/** Compares and reshapes the texts of a translation. */
public final class Forms {
    private Forms() {}

    public static boolean same(List<String> one, List<String> other) {
        return one.equals(other) || normalized(one).equals(normalized(other));
    }

    public static List<String> normalized(List<String> forms) {
        return forms.stream().map(Unit::normalize).toList();
    }

    /** Stored in decisions, so it must never change. */
    public static String digest(String prefix, List<String> forms) {
        try {
            String text = prefix + '\0' + String.join("\0", normalized(forms));
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Pads with empty forms. A surplus form with a text of its own stays, for a check to report, since cutting it would lose it. */
    static List<String> padded(List<String> forms, int count) {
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
    static List<String> stretched(List<String> forms, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> forms.get(Math.min(i, forms.size() - 1)))
                .toList();
    }
}
