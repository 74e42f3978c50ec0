package porekey.check;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.markup.Digits;
import porekey.markup.Token;
import porekey.markup.Tokenizer;

/**
 * A number of the source that the translation lacks. Digits and separators are the language's own, and a number that
 * only the translation has is fine, since it may stand for a word such as "second".
 */
final class Numbers implements Check {
    @Override
    public void run(TranslatedForm form, List<Finding> findings) {
        List<Token> wanted = Tokenizer.numbers(form.source(), form.syntax());
        if (wanted.isEmpty()) {
            return;
        }
        // A space between digits may part thousands or two numbers.
        String closedUp = form.text().replaceAll("(?<=\\p{Nd}) (?=\\p{Nd}{3})", "");
        Set<String> given = Tokenizer.numbers(form.text() + "\n" + closedUp, form.syntax()).stream()
                .flatMap(number -> readings(number.text()))
                .collect(Collectors.toSet());
        List<String> missing = wanted.stream()
                .map(Token::text)
                .filter(number -> !given.contains(Digits.of(number)) && !given.containsAll(Digits.groups(number)))
                .filter(number -> !(number.equals("1") && form.message().plural() != null))
                .distinct()
                .toList();
        if (!missing.isEmpty()) {
            findings.add(form.finding("number", "lacks the source's " + TranslatedForm.listed(missing)));
        }
    }

    /** A date or a time has several numbers, in the language's own order. */
    private static Stream<String> readings(String number) {
        List<String> groups = Digits.groups(number);
        return Stream.concat(
                Stream.of(Digits.of(number)),
                groups.size() > 2 || number.matches(".*[:/].*") ? groups.stream() : Stream.empty());
    }
}
