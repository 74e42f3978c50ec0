package porekey.rekey.decision;

import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.history.Action;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Suggestion;

/** Accepted texts that no drop has: a patch, a part of an old translation, or several joined. */
final class SuggestedTexts {
    private SuggestedTexts() {}

    /** They are recorded as corrections are, so that what was accepted stays, however later versions patch. */
    static Choice spelledOut(Choice choice, @Nullable ItemCandidate picked, List<FileResult> files) {
        if (picked == null || choice.action() != Action.ACCEPT) {
            return choice;
        }
        var texts = new HashMap<>(choice.translations());
        for (FileResult file : files) {
            Suggestion suggestion = picked.suggestions().get(file.path());
            if (suggestion != null && suggestion.translation().hasText()) {
                List<String> forms = choice.patched() ? suggestion.patch().forms() : suggestion.unpatched();
                if (!forms.equals(file.target().reshaped(choice.item(), suggestion.offer()))) {
                    texts.putIfAbsent(file.path(), forms);
                }
            }
        }
        return choice.withTranslations(texts);
    }

    /** Then the decision must not reach a language that comes later, which would get the old text as it is. */
    static boolean needASightInEachLanguage(Choice choice, @Nullable ItemCandidate picked) {
        return picked != null
                && choice.action() == Action.ACCEPT
                && (picked.kind() != Suggestion.Kind.SUCCESSOR
                        || (choice.patched()
                                && picked.suggestions().values().stream().anyMatch(Suggestion::isPatched)));
    }
}
