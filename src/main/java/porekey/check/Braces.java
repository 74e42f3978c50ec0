package porekey.check;

import java.util.ArrayDeque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import porekey.check.Placeholder.Family;
import porekey.po.Dialect;

/** Finds Unreal's, Python's, .NET's and ICU's placeholders: {@code {0}}, {@code {Name}}, {@code {n, plural, …}}. */
final class Braces {
    // With a slash, as in {low/high}, it is a writer's note of two wordings.
    private static final Pattern UNREAL = Pattern.compile("\\{([^{}/\\n]{1,100}+)}");
    private static final Pattern SIMPLE = Pattern.compile(
            "\\{\\s?(?!\\.\\.)([\\p{L}\\p{N}_.\\[\\]]{0,100}+)\\s?(?:[:!][^{}\\s]{0,30}+|,\\s*+(?:-?\\d|number|date|time|spellout|ordinal|duration)[^{}]{0,60}+)?}");
    private static final Pattern CHOICE =
            Pattern.compile("\\{\\s*+([\\p{L}\\p{N}_]{1,100}+)\\s*+,\\s*+(plural|selectordinal|select|choice)\\s*+,");

    /** What an open brace began. In a choice each inner brace holds a wording, not a name. */
    private enum Scope {
        CHOICE,
        OTHER
    }

    private Braces() {}

    static void find(Form form, String text, List<Placeholder> found) {
        boolean unreal = form.dialect() == Dialect.UNREAL;
        Matcher simple = (unreal ? UNREAL : SIMPLE).matcher(text);
        Matcher choice = CHOICE.matcher(text);
        var scopes = new ArrayDeque<Scope>();
        int unnamed = 0;
        for (int at = 0; at < text.length() && found.size() + scopes.size() < Placeholder.MOST_COMPARED; at++) {
            char c = text.charAt(at);
            if (isEscape(form, text, at)) {
                at++;
            } else if (c == '}') {
                scopes.poll();
            } else if (c == '{' && scopes.peek() == Scope.CHOICE) {
                scopes.push(Scope.OTHER);
            } else if (c == '{' && choice.region(at, text.length()).lookingAt()) {
                String key = "{" + choice.group(1) + "}";
                found.add(
                        new Placeholder(Family.BRACES, key, key, choice.group(2).equals("select"), true));
                scopes.push(choice.group(2).equals("choice") ? Scope.OTHER : Scope.CHOICE);
                at = choice.end() - 1;
            } else if (c == '{' && simple.region(at, text.length()).lookingAt()) {
                String name = simple.group(1).isEmpty() ? String.valueOf(unnamed++) : simple.group(1);
                boolean selects = unreal && UnrealModifiers.selectsAt(text, simple.end());
                found.add(new Placeholder(Family.BRACES, "{" + name + "}", simple.group(), selects, isName(name)));
                at = simple.end() - 1;
            } else if (c == '{') {
                scopes.push(Scope.OTHER);
            }
        }
    }

    static boolean balanced(Form form, String text) {
        int depth = 0;
        for (int at = 0; at < text.length() && depth >= 0; at++) {
            if (isEscape(form, text, at)) {
                at++;
            } else {
                depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
            }
        }
        return depth == 0;
    }

    private static boolean isEscape(Form form, String text, int at) {
        if (form.dialect() == Dialect.UNREAL) {
            return text.charAt(at) == '`' && at + 1 < text.length() && "`{}|".indexOf(text.charAt(at + 1)) >= 0;
        }
        // Elsewhere {{name}} is a placeholder of its own.
        return (text.startsWith("{{", at) || text.startsWith("}}", at))
                && form.message().flags().stream()
                        .anyMatch(flag -> flag.equals("python-brace-format") || flag.equals("csharp-format"));
    }

    private static boolean isName(String name) {
        return name.chars().allMatch(c -> c == '_' || (c < 0x80 && Character.isLetterOrDigit(c)));
    }
}
