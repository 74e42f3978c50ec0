package porekey.markup;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.List;

/** A game's own placeholder syntax, such as {@code $hero_name}, as RE2 expressions. */
public final class OwnPlaceholders {
    public static final OwnPlaceholders NONE = new OwnPlaceholders(List.of());

    private final List<Pattern> patterns;

    /** @throws com.google.re2j.PatternSyntaxException if one is malformed */
    public OwnPlaceholders(List<String> expressions) {
        patterns = expressions.isEmpty()
                ? List.of()
                : expressions.stream().map(Pattern::compile).toList();
    }

    public boolean isEmpty() {
        return patterns.isEmpty();
    }

    void find(String text, List<Token> found) {
        for (Pattern pattern : patterns) {
            Matcher match = pattern.matcher(text);
            for (int count = 0; count < Tokenizer.MOST_PLACEHOLDERS && match.find(); count++) {
                String written = match.group();
                if (!written.isEmpty()) {
                    found.add(new Placeholder(match.start(), written, Placeholder.Family.OWN, written, false, true));
                }
            }
        }
    }
}
