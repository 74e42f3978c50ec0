package porekey.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Message;
import porekey.formats.po.PackMark;
import porekey.formats.po.Translation;
import porekey.formats.po.Unwritable;

/**
 * One entry of an XLIFF file or a sheet.
 *
 * @param line or row, in its file
 * @param language of its translation, as a tag; empty if the file does not say
 * @param mark set if it is from one of porekey's packs
 */
public record ForeignEntry(
        Message message,
        Translation translation,
        int line,
        String language,
        @Nullable PackMark mark) {

    /** Collects an entry's parts, which its file may give in any order and more than once. */
    public static final class Builder {
        private final int line;
        private final Set<String> notes = new LinkedHashSet<>();
        private final List<String> references = new ArrayList<>();
        private final Set<String> comments = new LinkedHashSet<>();
        private final List<String> forms = new ArrayList<>();
        private String key = "";
        private String source = "";
        private @Nullable String plural;
        private boolean fuzzy;
        private @Nullable String damage;
        private @Nullable PackMark mark;

        public Builder(int line) {
            this.line = line;
        }

        /** The first that is not blank counts. */
        public void key(String given) {
            key = key.isBlank() ? given : key;
        }

        public void source(String singular, @Nullable String itsPlural) {
            source = singular;
            plural = itsPlural;
        }

        /** A developer's note. A pack's mark ends it. */
        public void note(String text) {
            for (String each : text.lines().toList()) {
                PackMark found = PackMark.parse(each);
                mark = mark == null ? found : mark;
                if (found != null) {
                    return;
                } else if (!each.isBlank()) {
                    notes.add(each);
                }
            }
        }

        public void reference(String text) {
            text.lines().filter(each -> !each.isBlank()).forEach(references::add);
        }

        /** A translator's comment. */
        public void comment(String text) {
            text.lines().filter(each -> !each.isBlank()).forEach(each -> comments.add(" " + each.strip()));
        }

        public void form(int index, String text) {
            while (forms.size() <= index) {
                forms.add("");
            }
            forms.set(index, text);
        }

        public boolean hasForm(int index) {
            return index < forms.size() && !forms.get(index).isEmpty();
        }

        public void markFuzzy() {
            fuzzy = true;
        }

        /** Says why its text is only a best reading. The first cause counts. */
        public void damage(String cause) {
            damage = damage == null ? cause : damage;
        }

        public boolean isFromPack() {
            return mark != null;
        }

        public ForeignEntry build(String language) {
            if (Stream.concat(Stream.of(key, source, plural), forms.stream())
                    .anyMatch(text -> text != null && Unwritable.isIn(text))) {
                damage("it has " + Unwritable.NAMES + ", which no .po can hold");
            }
            String context = key.isBlank() || key.equals(source) ? null : Unwritable.removedFrom(key);
            var message = new Message(
                    context,
                    Unwritable.removedFrom(source),
                    plural == null ? null : Unwritable.removedFrom(plural),
                    writable(notes),
                    writable(references),
                    List.of(),
                    false);
            boolean hasText = forms.stream().anyMatch(form -> !form.isEmpty());
            var translation = new Translation(
                    forms.isEmpty() ? List.of("") : writable(forms),
                    fuzzy && hasText,
                    writable(comments),
                    null,
                    damage == null ? null : new Translation.Damage(line, damage, ""));
            return new ForeignEntry(message, translation, line, mark == null ? language : mark.language(), mark);
        }

        private static List<String> writable(Collection<String> texts) {
            return texts.stream().map(Unwritable::removedFrom).toList();
        }
    }
}
