package porekey.web.text;

import io.quarkus.qute.RawString;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.Suggestion;

/** An old and a new text, each with what the other lacks marked. */
public record MarkedChange(RawString before, RawString after, boolean same, boolean adds) {

    public static MarkedChange ofSources(Unit old, Unit fresh) {
        return of(TextHtml.sourceOf(old), TextHtml.sourceOf(fresh), true, null);
    }

    /** Where the old side is several entries, their sources as they were joined. */
    public static MarkedChange ofSources(ItemCandidate old, Unit fresh) {
        return old.suggestions().values().stream()
                .filter(suggestion -> suggestion.kind() == Suggestion.Kind.JOINED)
                .map(Suggestion::source)
                .max(Comparator.comparingInt(String::length))
                .map(joined -> of(List.of(joined), TextHtml.sourceOf(fresh), true, null))
                .orElseGet(() -> ofSources(old.entry(), fresh));
    }

    public static MarkedChange ofTranslations(List<String> old, List<String> fresh, OutputLabel output) {
        return of(old, fresh, true, output.tag());
    }

    /** For keys and locations. Two hashes have nothing in common, and marking all of both would only be noise. */
    public static MarkedChange ofNames(List<String> old, List<String> fresh) {
        return of(old, fresh, false, null);
    }

    private static MarkedChange of(
            List<String> old, List<String> fresh, boolean markUnrelated, @Nullable String language) {
        var before = new StringBuilder();
        var after = new StringBuilder();
        boolean adds = false;
        for (int i = 0; i < Math.max(old.size(), fresh.size()); i++) {
            String was = i < old.size() ? old.get(i) : "";
            String is = i < fresh.size() ? fresh.get(i) : "";
            TextDiff diff = TextDiff.of(was, is);
            adds |= !diff.added().isEmpty();
            boolean marked = markUnrelated || diff.related();
            if (i < old.size()) {
                TextHtml.append(before, was, marked ? diff.removed() : new BitSet(), "del", language);
            }
            if (i < fresh.size()) {
                TextHtml.append(after, is, marked ? diff.added() : new BitSet(), "ins", language);
            }
        }
        return new MarkedChange(
                new RawString(before.toString()), new RawString(after.toString()), old.equals(fresh), adds);
    }
}
