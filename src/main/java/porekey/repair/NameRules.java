package porekey.repair;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import porekey.formats.po.Refusal;

/** What to replace in names, as in {@code #=sharp}. */
public final class NameRules {
    private static final Pattern UNFIT_FOR_NAMES = Pattern.compile("[/\\\\:*?\"<>|&\\p{Cntrl}]");

    private final Map<String, String> replacements = new LinkedHashMap<>();
    private final Pattern any;

    /** Throws a {@link Refusal} unless each is FROM=TO, and gives names that no rule would change again. */
    public NameRules(List<String> rules) {
        for (String rule : rules) {
            int equals = rule.indexOf('=', 1);
            if (equals < 0 || rule.contains("/")) {
                throw refusal(rule, "write FROM=TO for a part of a name, as in '#=sharp'.");
            }
            replacements.put(rule.substring(0, equals), rule.substring(equals + 1));
        }
        any = Pattern.compile(replacements.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|")));
        replacements.forEach((from, to) -> {
            if (UNFIT_FOR_NAMES.matcher(to).find()) {
                throw refusal(
                        from + "=" + to,
                        "the new text has a character that Windows forbids in a name, or XML in a text.");
            } else if (any.matcher(to).find()) {
                throw refusal(from + "=" + to, "the new text would itself be renamed by the next call.");
            }
        });
    }

    public String apply(String name) {
        return any.matcher(name).replaceAll(found -> Matcher.quoteReplacement(replacements.get(found.group())));
    }

    /** The places in a text that a rule is about. */
    Matcher in(String text) {
        return any.matcher(text);
    }

    private static Refusal refusal(String rule, String message) {
        return new Refusal("bad-rename", "--rename " + rule, 0, message);
    }
}
