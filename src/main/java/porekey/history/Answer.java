package porekey.history;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;

/**
 * A decision in one output.
 *
 * @param text what is written; null for nothing
 * @param origin the candidate's text, as the person saw it
 * @param corrected whether the person typed the text
 * @param sawOwnText whether the version had a text of its own. If not, the question was about a link, and the answer
 *     displaces no text that was made for this very source.
 * @param notice set where the text is a later delivery's, which outranked a portable decision
 */
public record Answer(
        @Nullable Translation text,
        @Nullable OfferedText origin,
        boolean corrected,
        boolean sawOwnText,
        @Nullable String notice) {
    public Answer(@Nullable Translation text, @Nullable OfferedText origin, boolean corrected, boolean sawOwnText) {
        this(text, origin, corrected, sawOwnText, null);
    }

    /** A finished text, with the comments of the one that it was made from. */
    public static Answer writing(
            List<String> forms, @Nullable OfferedText origin, boolean corrected, boolean sawOwnText) {
        Translation old = origin == null ? Translation.of(forms) : origin.translation();
        return new Answer(old.reworded(forms, false), origin, corrected, sawOwnText);
    }
}
