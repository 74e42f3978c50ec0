package porekey.po;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The translator's part of an entry.
 *
 * @param forms the msgstr, or one text for each plural form
 * @param comments each translator comment, as the text after its {@code #}
 * @param previous the {@code #|} lines
 * @param damage set where the forms are only our best reading
 */
public record Translation(
        List<String> forms,
        boolean fuzzy,
        List<String> comments,
        @Nullable Previous previous,
        @Nullable Damage damage) {

    /** The entry that a guess was made from. */
    public record Previous(
            @Nullable String context,
            @Nullable String id,
            @Nullable String plural) {}

    /** Why an entry could not be read for sure, and its lines as they stand in the file. */
    public record Damage(int line, String cause, String rawLines) {}

    public static Translation of(List<String> forms) {
        return new Translation(forms, false, List.of(), null, null);
    }

    public boolean hasText() {
        for (String form : forms) {
            if (!form.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    public boolean finished() {
        return !fuzzy && damage == null && hasText();
    }
}
