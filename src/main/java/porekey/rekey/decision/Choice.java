package porekey.rekey.decision;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.history.Action;

/**
 * What a person says of one item of a result.
 *
 * @param candidate the id of an {@link ItemCandidate}; needed to accept, unless translations are given
 * @param files null for wherever the entry is pending, or, if that is nowhere, for every file
 * @param translations corrected texts, by path
 * @param again whether it may take the place of a decision that is in force
 * @param patched whether accepting writes the candidate's patches, where no correction is given
 */
public record Choice(
        int item,
        Action action,
        @Nullable String candidate,
        @Nullable List<String> files,
        Map<String, List<String>> translations,
        boolean again,
        boolean patched) {

    public Choice(
            int item,
            Action action,
            @Nullable String candidate,
            @Nullable List<String> files,
            Map<String, List<String>> translations) {
        this(item, action, candidate, files, translations, false, false);
    }

    public static Choice of(int item, Action action, @Nullable String candidate) {
        return new Choice(item, action, candidate, null, Map.of());
    }

    Choice withTranslations(Map<String, List<String>> others) {
        return new Choice(item, action, candidate, files, others, again, patched);
    }
}
