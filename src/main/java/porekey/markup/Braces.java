package porekey.markup;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import porekey.markup.Placeholder.Family;
import porekey.markup.Token.Kind;

/** Finds placeholders in braces where no flag names their format: {@code {0}}, {@code {Name}}, {@code {{name}}}. */
public final class Braces {
    private static final class Patterns {
        // With a slash, as in {low/high}, it is a writer's note of two wordings.
        static final Pattern UNREAL = Pattern.compile("\\{([^{}/\\n]{1,100}+)}");
        private static final String INSIDE = "\\s?(?!\\.\\.)([\\p{L}\\p{N}_.\\[\\]]{0,100}+)\\s?"
                + "(?:[:!][^{}\\s]{0,30}+|,\\s*+(?:-?\\d|number|date|time|spellout|ordinal|duration)[^{}]{0,60}+)?";
        static final Pattern SINGLE = Pattern.compile("\\{" + INSIDE + "}");
        static final Pattern DOUBLE = Pattern.compile("\\{\\{" + INSIDE + "}}");
    }

    private Braces() {}

    /** Whether each brace that is not escaped has its partner. */
    public static boolean balanced(String text, Syntax syntax) {
        int depth = 0;
        for (int at = 0; at < text.length() && depth >= 0; at++) {
            if (syntax.engine() == Syntax.Engine.UNREAL && isUnrealEscape(text, at)) {
                at++;
            } else {
                depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
            }
        }
        return depth == 0;
    }

    static void find(String text, Syntax syntax, List<Token> found) {
        boolean unreal = syntax.engine() == Syntax.Engine.UNREAL;
        IcuMessage message = IcuMessage.hasChoice(text) ? IcuMessage.parse(text) : null;
        if (message != null && message.fault() == null) {
            found.addAll(message.tokens());
            return;
        }
        Matcher single = (unreal ? Patterns.UNREAL : Patterns.SINGLE).matcher(text);
        int unnamed = 0;
        for (int at = 0; at < text.length() && found.size() < Tokenizer.MOST_PLACEHOLDERS; at++) {
            if (unreal && isUnrealEscape(text, at)) {
                found.add(Token.Plain.of(Kind.ESCAPE, text, at, at + 2));
                at++;
            } else if (text.charAt(at) == '{') {
                Matcher match = !unreal && text.startsWith("{{", at) ? Patterns.DOUBLE.matcher(text) : single;
                if (match.region(at, text.length()).lookingAt()) {
                    String name = match.group(1).isEmpty() ? String.valueOf(unnamed++) : match.group(1);
                    UnrealModifier modifier = UnrealModifier.at(text, match.end());
                    found.add(new Placeholder(
                            at, match.group(), Family.BRACES, "{" + name + "}", modifier != null, isName(name)));
                    found.addAll(modifier == null ? List.of() : modifier.tokens());
                    at = match.end() - 1;
                }
            }
        }
    }

    private static boolean isUnrealEscape(String text, int at) {
        return text.charAt(at) == '`' && at + 1 < text.length() && "`{}|".indexOf(text.charAt(at + 1)) >= 0;
    }

    private static boolean isName(String name) {
        return name.chars().allMatch(c -> c == '_' || (c < 0x80 && Character.isLetterOrDigit(c)));
    }
}
