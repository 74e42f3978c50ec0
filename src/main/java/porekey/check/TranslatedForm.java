package porekey.check;

import java.util.List;
import java.util.function.IntPredicate;
import porekey.formats.po.Message;
import porekey.markup.Syntax;

/** One text of a translation: its msgstr, or one of its plural forms. */
record TranslatedForm(Syntax syntax, Plurals plurals, Message message, List<String> forms, int index) {

    String text() {
        return forms.get(index);
    }

    /** The source that it stands for. A language with one form uses it for the plural too. */
    String source() {
        String plural = message.plural();
        return plural == null || (index == 0 && forms.size() > 1) ? message.id() : plural;
    }

    /** Whether it is a plural form that may leave its number out. */
    boolean maySpellOut() {
        return message.plural() != null && forms.size() > 1 && plurals.maySpellOut(message, index);
    }

    /** A first form that serves 21 too needs the plural's number, even if the singular source has none. */
    TranslatedForm againstPluralIfOften() {
        String plural = message.plural();
        return plural != null && index == 0 && forms.size() > 1 && !maySpellOut()
                ? new TranslatedForm(syntax, plurals, message.withId(plural), forms, index)
                : this;
    }

    /** False for most texts, which spares them every check of placeholders and tags. */
    boolean mayHaveMarkup() {
        return message.plural() != null || !syntax.own().isEmpty() || hasAMark(text()) || hasAMark(source());
    }

    private static boolean hasAMark(String text) {
        for (int i = 0; i < text.length(); i++) {
            switch (text.charAt(i)) {
                case '{', '}', '<', '>', '[', ']', '%', '$', '@', '=', '`', '|', '｜' -> {
                    return true;
                }
                default -> {}
            }
        }
        return false;
    }

    boolean eitherHas(char mark) {
        return text().indexOf(mark) >= 0 || source().indexOf(mark) >= 0;
    }

    /**
     * Whether both texts have the same runs in the same order, each from the mark to a character that ends it. Most
     * translations copy their markup, and this spares parsing it.
     */
    boolean copies(char mark, IntPredicate ends) {
        String source = source();
        String text = text();
        int inSource = source.indexOf(mark);
        int inText = text.indexOf(mark);
        while (inSource >= 0 && inText >= 0) {
            int length = runLength(source, inSource, ends);
            if (length != runLength(text, inText, ends) || !source.regionMatches(inSource, text, inText, length)) {
                return false;
            }
            inSource = source.indexOf(mark, inSource + length);
            inText = text.indexOf(mark, inText + length);
        }
        return inSource < 0 && inText < 0;
    }

    /** Whether the source's bracketed runs are copied, and no closing bracket is added or lost. */
    boolean copiesBrackets(char open, char close) {
        return copies(open, c -> c == close) && copies(close, c -> true);
    }

    private static int runLength(String text, int start, IntPredicate ends) {
        int at = start + 1;
        while (at < text.length() && !ends.test(text.charAt(at))) {
            at++;
        }
        return at - start;
    }

    Finding finding(String code, String difference) {
        return new Finding(code, message.plural() == null ? difference : "plural form " + index + " " + difference);
    }

    /** A few of the items, for a message. */
    static String listed(List<String> items) {
        int shown = Math.min(items.size(), 6);
        return String.join(", ", items.subList(0, shown)) + (shown < items.size() ? " and more" : "");
    }

    /** Where the same ones are missing and added, they have changed places. */
    static String differenceInPlaceholders(List<String> missing, List<String> added) {
        return missing.stream().sorted().toList().equals(added.stream().sorted().toList())
                ? "has " + listed(added) + " in another order than the source, without numbering them"
                : difference(missing, added);
    }

    /** As in "lacks {0} and has {1}, which the source lacks"; one of the lists may be empty. */
    static String difference(List<String> missing, List<String> added) {
        String lacks = missing.isEmpty() ? "" : "lacks " + listed(missing);
        String has = added.isEmpty() ? "" : "has " + listed(added) + ", which the source lacks";
        return lacks + (lacks.isEmpty() || has.isEmpty() ? "" : " and ") + has;
    }
}
