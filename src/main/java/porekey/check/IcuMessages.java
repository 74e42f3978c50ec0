package porekey.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import porekey.markup.IcuMessage;
import porekey.markup.IcuMessage.Choice;
import porekey.markup.Placeholder;
import porekey.markup.Token;

/** ICU's messages. A language has the branches that it needs, and ICU takes {@code other} for one that is missing. */
final class IcuMessages implements Check {
    /** Whether the source is sound ICU, and either text has a choice. */
    static boolean isOne(TranslatedForm form) {
        return !form.syntax().declares('{')
                && (IcuMessage.hasChoice(form.source()) || IcuMessage.hasChoice(form.text()))
                && IcuMessage.parse(form.source()).fault() == null;
    }

    @Override
    public void run(TranslatedForm form, List<Finding> findings) {
        if (!isOne(form)) {
            return;
        }
        IcuMessage source = IcuMessage.parse(form.source());
        IcuMessage text = IcuMessage.parse(form.text());
        String difference = text.fault() != null ? "is no ICU message: " + text.fault() : inArguments(source, text);
        difference = difference == null ? inSelectors(source, text) : difference;
        if (difference != null) {
            findings.add(form.finding("placeholder", difference));
        }
    }

    private static @Nullable String inArguments(IcuMessage source, IcuMessage text) {
        Set<String> missing = shown(source, false);
        missing.removeAll(shown(text, true));
        Set<String> added = shown(text, true);
        text.choices().forEach(choice -> added.add(choice.key()));
        added.removeAll(shown(source, true));
        source.choices().forEach(choice -> added.remove(choice.key()));
        // A game may pass a gender that the source's language has no use for.
        if (source.choices().stream().allMatch(Choice::plural)) {
            text.choices().stream().filter(choice -> !choice.plural()).forEach(choice -> added.remove(choice.key()));
        }
        return missing.isEmpty() && added.isEmpty()
                ? null
                : TranslatedForm.difference(List.copyOf(missing), List.copyOf(added));
    }

    private static @Nullable String inSelectors(IcuMessage source, IcuMessage text) {
        for (Choice choice : text.choices()) {
            List<String> known = choice.plural()
                    ? Plurals.CATEGORIES
                    : source.choices().stream()
                            .filter(each -> each.key().equals(choice.key()))
                            .flatMap(each -> each.selectors().stream())
                            .toList();
            // A select may tell more cases apart than its source; it is a fault only in place of one of the source's.
            boolean mayAdd = !choice.plural() && choice.selectors().containsAll(known);
            for (String selector : choice.selectors()) {
                if (!mayAdd && !selector.startsWith("=") && !known.contains(selector)) {
                    return "has the branch '" + selector + "', which is never chosen: such words are not translated";
                }
            }
        }
        return null;
    }

    private static Set<String> shown(IcuMessage message, boolean inAnyBranch) {
        var keys = new LinkedHashSet<String>();
        for (Token token : message.tokens()) {
            if (token instanceof Placeholder each && (inAnyBranch || !each.optional())) {
                keys.add(each.key());
            }
        }
        return keys;
    }
}
