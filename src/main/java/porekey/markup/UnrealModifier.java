package porekey.markup;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.markup.Token.Kind;

/** One of Unreal's {@code |plural()}, {@code |ordinal()}, {@code |gender()} and {@code |hpp()}, read as the engine does. */
public final class UnrealModifier {
    public static final List<String> NAMES = List.of("plural", "ordinal", "gender", "hpp");

    private static final int LONGEST = 10_000;

    /**
     * One wording, which lies between {@code start} and {@code end}, without its quotes.
     *
     * @param category empty in {@code |gender()} and {@code |hpp()}
     */
    public record Branch(String category, int start, int end, boolean quoted) {}

    private final String text;
    private final String name;
    private final int start;
    private final int close;
    private final List<Branch> branches = new ArrayList<>();
    private final @Nullable String fault;
    private int at;

    private UnrealModifier(String text, int start, String name) {
        this.text = text;
        this.name = name;
        this.start = start;
        at = start + name.length() + "|(".length();
        close = closingBracket();
        fault = close < 0 ? "is never closed" : readBranches();
    }

    /** The modifier whose bar stands at this place, if one does. */
    public static @Nullable UnrealModifier at(String text, int place) {
        if (text.startsWith("|", place)) {
            for (String name : NAMES) {
                if (text.startsWith(name + "(", place + 1)) {
                    return new UnrealModifier(text, place, name);
                }
            }
        }
        return null;
    }

    public String name() {
        return name;
    }

    /** Whether its branches are named by plural categories. */
    public boolean hasCategories() {
        return name.equals("plural") || name.equals("ordinal");
    }

    public List<Branch> branches() {
        return branches;
    }

    /** Why the engine would print it as it stands, in words that follow "which". */
    public @Nullable String fault() {
        return fault;
    }

    /** All of it but the wordings; nothing, if it has a fault. */
    List<Token> tokens() {
        var tokens = new ArrayList<Token>();
        if (fault == null) {
            int from = start;
            for (Branch branch : branches) {
                Kind kind = from == start ? Kind.CHOICE_START : Kind.CHOICE_NEXT;
                tokens.add(Token.Plain.of(kind, text, from, branch.start()));
                from = branch.end();
            }
            tokens.add(Token.Plain.of(Kind.CHOICE_END, text, from, close + 1));
        }
        return tokens;
    }

    private @Nullable String readBranches() {
        do {
            String category = "";
            if (hasCategories()) {
                int equals = next('=');
                if (equals >= next(',') || text.substring(at, equals).isBlank()) {
                    return "has a branch without a category (a wording with a comma needs quotes)";
                }
                category = text.substring(at, equals).strip();
                at = equals + 1;
            }
            Branch branch = readWording(category);
            if (branch.start() == branch.end()) {
                return "has an empty wording";
            } else if (at < close && text.charAt(at++) != ',') {
                return "has text after a closing quote";
            }
            branches.add(branch);
        } while (at < close);
        if (name.equals("gender") && branches.size() != 2 && branches.size() != 3) {
            return "needs two or three wordings";
        }
        return name.equals("hpp") && branches.size() != 2 ? "needs two wordings" : null;
    }

    private Branch readWording(String category) {
        skipSpace();
        int from = at;
        if (text.charAt(from) != '"') {
            at = next(',');
            return new Branch(category, from, at, false);
        }
        int quote = Math.min(closingQuote(from), close);
        at = Math.min(quote + 1, close);
        skipSpace();
        return new Branch(category, from + 1, quote, true);
    }

    /** The first that is not quoted: the engine does not count brackets. */
    private int closingBracket() {
        for (int i = at; i < Math.min(text.length(), start + LONGEST); i++) {
            if (text.charAt(i) == ')') {
                return i;
            } else if (text.charAt(i) == '"') {
                i = closingQuote(i);
            }
        }
        return -1;
    }

    private int closingQuote(int opening) {
        int i = opening + 1;
        while (i < text.length() && text.charAt(i) != '"') {
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        return i;
    }

    /** The place of the next such character, or that of the closing bracket. */
    private int next(char wanted) {
        int i = at;
        while (i < close && text.charAt(i) != wanted) {
            i++;
        }
        return i;
    }

    private void skipSpace() {
        while (at < close && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }
}
