package porekey.markup;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.ArgType;
import com.ibm.icu.text.MessagePattern.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import porekey.markup.Placeholder.Family;
import porekey.markup.Token.Kind;

/** A text in ICU's MessageFormat, such as {@code {n, plural, one {# oar} other {# oars}}}, as ICU4J parses it. */
public final class IcuMessage {
    private static final Pattern CHOICE =
            Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_]{1,100}+\\s*+,\\s*+(?:plural|selectordinal|select|choice)\\s*+,");

    /** ICU's parser recurses at each brace. */
    private static final int MOST_BRACES = 500;

    /**
     * An argument that picks a wording.
     *
     * @param key as in {@code {n}}
     * @param selectors such as {@code =0}, {@code one} or {@code female}
     */
    public record Choice(String key, boolean plural, List<String> selectors) {}

    private final String text;
    private final MessagePattern pattern = new MessagePattern();
    private final List<Token> tokens = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private @Nullable String fault;

    private IcuMessage(String text) {
        this.text = text;
    }

    /** Whether it looks like one. Without a choice, ICU's syntax cannot be told from others with braces. */
    public static boolean hasChoice(String text) {
        return text.indexOf('{') >= 0
                && text.indexOf(',') >= 0
                && CHOICE.matcher(text).find();
    }

    public static IcuMessage parse(String text) {
        var message = new IcuMessage(text);
        if (text.chars().filter(c -> c == '{').count() > MOST_BRACES) {
            message.fault = "Too many braces";
            return message;
        }
        try {
            message.pattern.parse(text);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            message.fault =
                    String.valueOf(e.getMessage()).split(":| in |\"", -1)[0].strip();
            return message;
        }
        message.readWording(0, "", false);
        return message;
    }

    /** In ICU's words. */
    public @Nullable String fault() {
        return fault;
    }

    /**
     * Its syntax and placeholders, among them each {@code #}, under its argument's key. One is optional if only a branch
     * that a language may lack has it.
     */
    public List<Token> tokens() {
        return tokens;
    }

    public List<Choice> choices() {
        return choices;
    }

    private void readWording(int first, String numberKey, boolean optional) {
        for (int i = first + 1; i < pattern.getLimitPartIndex(first); i++) {
            Part part = pattern.getPart(i);
            if (part.getType() == Part.Type.REPLACE_NUMBER) {
                tokens.add(new Placeholder(part.getIndex(), "#", Family.ICU, numberKey, optional, true));
            } else if (part.getType() == Part.Type.SKIP_SYNTAX) {
                tokens.add(Token.Plain.of(Kind.ESCAPE, text, part.getIndex(), part.getLimit()));
            } else if (part.getType() == Part.Type.ARG_START) {
                readArgument(i, optional);
                i = pattern.getLimitPartIndex(i);
            }
        }
    }

    private void readArgument(int first, boolean optional) {
        ArgType type = pattern.getPart(first).getArgType();
        String key = "{" + pattern.getSubstring(pattern.getPart(first + 1)) + "}";
        int last = pattern.getLimitPartIndex(first);
        int start = pattern.getPatternIndex(first);
        int end = pattern.getPart(last).getLimit();
        if (type == ArgType.NONE || type == ArgType.SIMPLE) {
            tokens.add(new Placeholder(start, text.substring(start, end), Family.ICU, key, optional, true));
            return;
        }
        var selectors = new ArrayList<String>();
        int from = start;
        for (int i = first + 2; i < last; i++) {
            Part part = pattern.getPart(i);
            if (part.getType() == Part.Type.ARG_SELECTOR) {
                selectors.add(pattern.getSubstring(part));
            } else if (part.getType() == Part.Type.MSG_START) {
                tokens.add(Token.Plain.of(
                        from == start ? Kind.CHOICE_START : Kind.CHOICE_NEXT, text, from, part.getLimit()));
                readWording(
                        i, key, optional || !selectors.get(selectors.size() - 1).equals("other"));
                i = pattern.getLimitPartIndex(i);
                from = pattern.getPatternIndex(i);
            }
        }
        tokens.add(Token.Plain.of(Kind.CHOICE_END, text, from, end));
        if (type != ArgType.CHOICE) {
            choices.add(new Choice(key, type.hasPluralStyle(), selectors));
        }
    }
}
