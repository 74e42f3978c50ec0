package porekey.web.review;

import io.quarkus.qute.RawString;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.match.Edit;
import porekey.match.Unit;
import porekey.rekey.decision.Item;
import porekey.rekey.decision.Option;
import porekey.rekey.output.Suggestion;
import porekey.web.text.Contrast;

/**
 * One candidate, set against the new entry.
 *
 * @param number from 1, and the key that picks it
 * @param gloss its translation in the reference language
 */
public record Column(
        int number,
        Option option,
        Edit edit,
        Contrast source,
        Contrast key,
        Contrast locations,
        Contrast notes,
        @Nullable RawString gloss,
        List<Neighbour> neighbours,
        List<Bar> bars) {

    static Column of(int number, Option option, Item item, Reader reader, List<Bar> bars) {
        Unit old = option.entry();
        Unit fresh = item.entry();
        return new Column(
                number,
                option,
                option.edit(fresh),
                Contrast.ofSources(option, fresh),
                Contrast.ofNames(keyOf(old), keyOf(fresh)),
                Contrast.ofNames(old.locations(), fresh.locations()),
                Contrast.ofNames(old.notes(), fresh.notes()),
                reader.gloss(item.id(), option),
                Neighbour.around(option.surroundings(), List.of(item.surroundings()), reader),
                bars);
    }

    public String origin() {
        if (option.id().equals(Option.TEMPLATE)) {
            return "In the template";
        }
        if (option.kind() == Suggestion.Kind.JOINED) {
            return "Old entries, joined";
        }
        return option.entry().obsolete() ? "Obsolete entry" : "Old entry";
    }

    static List<String> keyOf(Unit entry) {
        return entry.hasOwnKey() ? List.of(entry.key()) : List.of();
    }
}
