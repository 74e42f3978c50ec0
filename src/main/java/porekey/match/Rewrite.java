package porekey.match;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A change that the user knows of, applied to the old export before matching.
 *
 * @param regex whether {@code from} is an RE2 expression, which runs in linear time; {@code to} may then hold $1
 */
public record Rewrite(Field field, String from, String to, boolean regex) {

    /** What is rewritten. */
    public enum Field {
        KEY,
        LOCATION
    }

    UnaryOperator<String> compile() {
        return regex ? Expression.replacing(from, to) : text -> text.replace(from, to);
    }

    /** Why this rewrite cannot be used, if it cannot. */
    public Optional<String> fault() {
        return regex ? Expression.fault(from, to) : Optional.empty();
    }

    /** Apart, so that a run without expressions does not load their engine. */
    private static final class Expression {
        private static final int LONGEST = 1000;
        private static final int LARGEST = 2000;
        private static final Pattern REPEAT = Pattern.compile("(\\)?)\\{(?:\\d+,)?(\\d+),?\\}");

        static UnaryOperator<String> replacing(String from, String to) {
            Pattern pattern = Pattern.compile(from);
            return text -> pattern.matcher(text).replaceAll(to);
        }

        static Optional<String> fault(String from, String to) {
            if (from.length() > LONGEST || expandedSize(from) > LARGEST) {
                return Optional.of("the expression is too long, or its counted repeats multiply to too many steps.");
            }
            try {
                // The empty alternative always matches, which makes the engine check the replacement's groups.
                Pattern.compile(from);
                Pattern.compile("(?:" + from + ")|").matcher("").replaceAll(to);
                return Optional.empty();
            } catch (PatternSyntaxException e) {
                return Optional.of(e.getMessage() + ". Expressions are RE2: no back references and no look-around.");
            } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
                return Optional.of("\"to\" names a group that the expression does not have.");
            }
        }

        /** An upper bound: the engine unrolls counted repeats, and nested ones would fill the heap. */
        private static double expandedSize(String from) {
            double size = 1;
            for (Matcher repeat = REPEAT.matcher(from); repeat.find(); ) {
                double count = Math.max(1, Double.parseDouble(repeat.group(2)));
                size = repeat.group(1).isEmpty() ? size + count : size * count;
            }
            return size;
        }
    }
}
