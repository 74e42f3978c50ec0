package porekey.patch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Message;
import porekey.markup.ContextPrefix;
import porekey.markup.Syntax;

/**
 * Patches the translations of one language. It changes only what the source's edit changed, and only where that can be
 * found in the translation for sure. Safe for several threads.
 */
public final class Patcher {
    /** Several pages. It bounds the work, parts of which grow with the square of the length. */
    static final int LONGEST = 50_000;

    private final Typography typography;
    private final Terms terms;

    /** For a language with this BCP 47 tag, if it is known. */
    public Patcher(@Nullable String language, Terms terms) {
        this.typography = new Typography(language);
        this.terms = terms;
    }

    /**
     * Carries the edit from one entry to the other into the first one's translation.
     *
     * @param old the entry, with its source as the msgid
     * @param syntax that of the fresh entry
     */
    public Patch patch(Message old, Message fresh, List<String> forms, Syntax syntax) {
        var patched = new ArrayList<String>();
        var doubts = new ArrayList<BooleanSupplier>();
        Set<EditClass> classes = EnumSet.noneOf(EditClass.class);
        boolean whole = (old.plural() == null) == (fresh.plural() == null)
                && ContextPrefix.of(old.id()).equals(ContextPrefix.of(fresh.id()));
        for (int i = 0; i < forms.size(); i++) {
            boolean singular = i == 0 && forms.size() > 1;
            String before = source(old, singular);
            String after = source(fresh, singular);
            String translation = forms.get(i);
            if (translation.isBlank() || before.length() + after.length() + translation.length() > LONGEST) {
                patched.add(translation);
                whole = false;
                continue;
            }
            var texts = new Texts(new Atoms(before, syntax), new Atoms(after, syntax), translation);
            texts = Accelerators.patch(texts, classes);
            texts = RemovedSentences.patch(texts, classes);
            var edit = new SourceEdit(texts, classes);
            ChangedMarks.patch(edit, typography);
            NewTags.patch(edit, terms);
            FinalPunctuation.patch(edit, typography);
            NewMarks.patch(edit);
            Spacing.patch(edit);
            patched.add(TagOrder.patch(edit));
            whole &= edit.isCovered();
            doubts.addAll(edit.doubts());
        }
        return new Patch(List.copyOf(patched), Collections.unmodifiableSet(classes), whole, doubts);
    }

    private static String source(Message message, boolean singular) {
        return ContextPrefix.removed(singular || message.plural() == null ? message.id() : message.plural());
    }
}
