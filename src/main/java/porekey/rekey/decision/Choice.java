package porekey.rekey.decision;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a person says of one item of a result.
 *
 * @param candidate the id of an {@link Option}; needed to accept, unless translations are given
 * @param files null for wherever the entry is pending, or, if that is nowhere, for every file
 * @param translations corrected texts, by path
 */
public record Choice(
        int item,
        Action action,
        @Nullable String candidate,
        @Nullable List<String> files,
        Map<String, List<String>> translations) {

    public static Choice of(int item, Action action, @Nullable String candidate) {
        return new Choice(item, action, candidate, null, Map.of());
    }
}
