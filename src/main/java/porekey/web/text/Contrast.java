package porekey.web.text;

import io.quarkus.qute.RawString;
import java.util.BitSet;
import java.util.List;
import porekey.match.Unit;

/** An old and a new text, each with what the other lacks marked. */
public record Contrast(RawString before, RawString after, boolean same) {

    public static Contrast ofSources(Unit old, Unit fresh) {
        return of(Html.sourceOf(old), Html.sourceOf(fresh), true);
    }

    /** For keys and locations. Two hashes have nothing in common, and marking all of both would only be noise. */
    public static Contrast ofNames(List<String> old, List<String> fresh) {
        return of(old, fresh, false);
    }

    private static Contrast of(List<String> old, List<String> fresh, boolean markUnrelated) {
        var before = new StringBuilder();
        var after = new StringBuilder();
        for (int i = 0; i < Math.max(old.size(), fresh.size()); i++) {
            String was = i < old.size() ? old.get(i) : "";
            String is = i < fresh.size() ? fresh.get(i) : "";
            TextDiff diff = TextDiff.of(was, is);
            boolean marked = markUnrelated || diff.related();
            if (i < old.size()) {
                Html.append(before, was, marked ? diff.removed() : new BitSet(), "del", null);
            }
            if (i < fresh.size()) {
                Html.append(after, is, marked ? diff.added() : new BitSet(), "ins", null);
            }
        }
        return new Contrast(new RawString(before.toString()), new RawString(after.toString()), old.equals(fresh));
    }
}
