package porekey.patch;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import porekey.markup.Syntax;
import porekey.markup.Token;
import porekey.markup.Tokenizer;

/**
 * Puts one term in the place of another, in any case, and only in prose: never in a tag, a placeholder or a link.
 *
 * @param inWords whether it counts inside a longer word too, as "Mana" does in "Manatrank"
 */
public record TermReplacement(String from, String to, boolean inWords) {
    private static final String LETTER = "[\\p{L}\\p{M}\\p{N}&&[^ぁ-鿿]]";

    public TermReplacement {
        if (from.isEmpty()) {
            throw new IllegalArgumentException("There is no term to replace.");
        }
    }

    public List<String> in(List<String> forms, Syntax syntax, Locale language) {
        String term = Pattern.quote(from);
        Pattern pattern = Pattern.compile(
                inWords || Typography.isUnspaced(from) ? term : "(?<!" + LETTER + ")" + term + "(?!" + LETTER + ")",
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return forms.stream()
                .map(form -> in(
                        form,
                        syntax,
                        prose -> pattern.matcher(prose)
                                .replaceAll(match -> Matcher.quoteReplacement(casedLike(match.group(), language)))))
                .toList();
    }

    private static String in(String text, Syntax syntax, UnaryOperator<String> replace) {
        var result = new StringBuilder();
        int proseFrom = 0;
        for (Token token : Tokenizer.tokensWithVerbatim(text, syntax)) {
            if (!token.isProse()) {
                result.append(replace.apply(text.substring(proseFrom, token.start())))
                        .append(token.text());
                proseFrom = token.end();
            }
        }
        return result.append(replace.apply(text.substring(proseFrom))).toString();
    }

    /** As it was typed, but for where the text differs from the typed term: in capitals, or in its first letter. */
    private String casedLike(String found, Locale language) {
        if (to.isEmpty() || found.equals(from)) {
            return to;
        } else if (found.length() > 1 && found.equals(found.toUpperCase(language))) {
            return to.toUpperCase(language);
        }
        boolean capital = Character.isUpperCase(found.codePointAt(0));
        if (capital == Character.isUpperCase(from.codePointAt(0))) {
            return to;
        }
        int second = to.offsetByCodePoints(0, 1);
        String first = to.substring(0, second);
        return (capital ? first.toUpperCase(language) : first.toLowerCase(language)) + to.substring(second);
    }
}
