package porekey.formats.po;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The translator's part of an entry.
 *
 * @param forms the msgstr, or one text for each plural form
 * @param comments each translator comment, as the text after its {@code #}
 * @param previous the {@code #|} lines
 * @param damage set where the forms are only our best reading
 * @param spelling the line breaks and escapes that the forms had in their file, if a writer might choose others. It is
 *     no part of the text: {@code equals} ignores it, and so does the writer for a form that it does not spell.
 */
public record Translation(
        List<String> forms,
        boolean fuzzy,
        List<String> comments,
        @Nullable Previous previous,
        @Nullable Damage damage,
        @Nullable String spelling) {

    public Translation(
            List<String> forms,
            boolean fuzzy,
            List<String> comments,
            @Nullable Previous previous,
            @Nullable Damage damage) {
        this(forms, fuzzy, comments, previous, damage, null);
    }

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
        // Asked of every cell, where an iterator shows in the profile.
        for (int i = 0; i < forms.size(); i++) {
            if (!forms.get(i).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** With the same comments and spelling, and nothing that marks it as a guess or as damaged. */
    public Translation reworded(List<String> otherForms, boolean flagged) {
        return new Translation(otherForms, flagged, comments, null, null, spelling);
    }

    public boolean finished() {
        return !fuzzy && damage == null && hasText();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Translation other
                && forms.equals(other.forms)
                && fuzzy == other.fuzzy
                && comments.equals(other.comments)
                && Objects.equals(previous, other.previous)
                && Objects.equals(damage, other.damage);
    }

    @Override
    public int hashCode() {
        return Objects.hash(forms, fuzzy, comments, previous, damage);
    }
}
