package porekey.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Unreal's {@code |plural()}, {@code |ordinal()}, {@code |gender()} and {@code |hpp()}. Languages differ in which of
 * them they need and with which branches, so only their syntax is checked: the engine prints a broken one as it stands.
 */
final class UnrealModifiers implements Check {
    private static final Set<String> CATEGORIES = Set.of("zero", "one", "two", "few", "many", "other");
    private static final Set<String> NAMES = Set.of("plural", "ordinal", "gender", "hpp");
    private static final int MOST_CHECKED = 100;

    private static final class Syntax {
        static final Pattern START = Pattern.compile("(?<!`)[|｜](\\s?)(\\p{L}{2,20}+)(\\s?)([(（])");
    }

    /** Whether a modifier follows the argument that ends here, so that the argument itself is not shown. */
    static boolean selectsAt(String text, int at) {
        return text.startsWith("|", at) && NAMES.stream().anyMatch(name -> text.startsWith(name + "(", at + 1));
    }

    @Override
    public void run(Form form, List<Finding> findings) {
        String text = form.text();
        if (text.indexOf('|') < 0 && text.indexOf('｜') < 0) {
            return;
        }
        Matcher start = Syntax.START.matcher(text);
        for (int count = 0; count < MOST_CHECKED && start.find(); count++) {
            String name = start.group(2);
            boolean afterArgument = text.startsWith("}", start.start() - 1);
            String fault = null;
            if (!NAMES.contains(name)) {
                fault = afterArgument
                                && form.source().contains("}|")
                                && !form.source().contains(start.group())
                        ? "is no modifier: plural, ordinal, gender and hpp are not translated"
                        : null;
            } else if (!afterArgument) {
                fault = "does not directly follow a placeholder";
            } else if (!start.group().equals("|" + name + "(")) {
                fault = "must be written |" + name + "(";
            } else {
                fault = branchFault(name, branches(text, start.end()));
            }
            if (fault != null) {
                findings.add(form.finding("modifier", "has " + start.group() + "…), which " + fault));
            }
        }
    }

    private static @Nullable String branchFault(String name, @Nullable List<String> branches) {
        if (branches == null) {
            return "is never closed";
        } else if (name.equals("gender")) {
            return branches.size() == 2 || branches.size() == 3 ? null : "needs two or three wordings";
        } else if (name.equals("hpp")) {
            return branches.size() == 2 ? null : "needs two wordings";
        }
        var categories = new ArrayList<String>();
        for (String branch : branches) {
            String category =
                    branch.substring(0, Math.max(branch.indexOf('='), 0)).strip();
            if (!CATEGORIES.contains(category)) {
                return category.isEmpty()
                        ? "has a branch without a category (a wording with a comma needs quotes)"
                        : "has the category '" + category + "', not zero, one, two, few, many or other";
            }
            categories.add(category);
        }
        return categories.contains("other") ? null : "lacks the category 'other'";
    }

    /** The parts between commas, up to the closing bracket; null if there is none. */
    private static @Nullable List<String> branches(String text, int from) {
        var branches = new ArrayList<String>();
        int branchStart = from;
        int depth = 0;
        boolean quoted = false;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (quoted && c == '\\') {
                at++;
            } else if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && depth == 0 && (c == ',' || c == ')')) {
                branches.add(text.substring(branchStart, at));
                branchStart = at + 1;
                if (c == ')') {
                    return branches;
                }
            } else if (!quoted) {
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            }
        }
        return null;
    }
}
