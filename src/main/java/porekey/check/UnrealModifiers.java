package porekey.check;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import porekey.markup.UnrealModifier;
import porekey.markup.UnrealModifier.Branch;

/**
 * Unreal's {@code |plural()}, {@code |ordinal()}, {@code |gender()} and {@code |hpp()}. A language uses those that it
 * needs. The engine prints a broken one as it stands, and nothing for a number whose category is missing.
 */
final class UnrealModifiers implements Check {
    private static final int MOST_CHECKED = 100;

    private static final class Patterns {
        /** Also what was meant for a modifier. */
        static final Pattern START = Pattern.compile("(?<!`)[|｜](\\s?)(\\p{L}{2,20}+)(\\s?)([(（])");
    }

    @Override
    public void run(TranslatedForm form, List<Finding> findings) {
        check(form, form.text(), findings);
    }

    private static void check(TranslatedForm form, String text, List<Finding> findings) {
        if (text.indexOf('|') < 0 && text.indexOf('｜') < 0) {
            return;
        }
        Matcher start = Patterns.START.matcher(text);
        for (int count = 0, from = 0; count < MOST_CHECKED && start.find(from); count++) {
            UnrealModifier modifier = UnrealModifier.at(text, start.start());
            String fault = fault(form, text, start, modifier);
            from = start.end();
            if (fault != null) {
                findings.add(form.finding("modifier", "has " + start.group() + "…), which " + fault));
            } else if (modifier != null) {
                // A quoted wording is a text of its own, and may have modifiers with quotes of their own.
                for (Branch branch : modifier.branches()) {
                    check(
                            form,
                            text.substring(branch.start(), branch.end()).replaceAll("\\\\([\"\\\\])", "$1"),
                            findings);
                    from = branch.end();
                }
            }
        }
    }

    private static @Nullable String fault(
            TranslatedForm form, String text, Matcher start, @Nullable UnrealModifier modifier) {
        String name = start.group(2);
        boolean afterArgument = text.startsWith("}", start.start() - 1);
        if (!UnrealModifier.NAMES.contains(name)) {
            return afterArgument
                            && form.source().contains("}|")
                            && !form.source().contains(start.group())
                    ? "is no modifier: plural, ordinal, gender and hpp are not translated"
                    : null;
        } else if (!afterArgument) {
            return "does not directly follow a placeholder";
        } else if (modifier == null) {
            return "must be written |" + name + "(";
        } else if (modifier.branches().stream().anyMatch(branch -> hasBareBracket(text, branch))) {
            return "ends at the first ) that is not quoted: a wording with brackets needs quotes";
        }
        return modifier.fault() != null || !modifier.hasCategories() ? modifier.fault() : inCategories(form, modifier);
    }

    private static boolean hasBareBracket(String text, Branch branch) {
        return !branch.quoted() && text.substring(branch.start(), branch.end()).contains("(");
    }

    private static @Nullable String inCategories(TranslatedForm form, UnrealModifier modifier) {
        List<String> given = modifier.branches().stream().map(Branch::category).toList();
        for (String category : given) {
            if (!Plurals.CATEGORIES.contains(category)) {
                return "has the category '" + category + "', not zero, one, two, few, many or other";
            }
        }
        List<String> missing = form.plurals().categories(modifier.name().equals("ordinal")).stream()
                .filter(category -> !given.contains(category))
                .map(category -> "'" + category + "'")
                .toList();
        return missing.isEmpty()
                ? null
                : "lacks the " + (missing.size() == 1 ? "category " : "categories ") + TranslatedForm.listed(missing)
                        + ", and so prints nothing for some numbers";
    }
}
