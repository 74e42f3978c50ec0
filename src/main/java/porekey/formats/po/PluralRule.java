package porekey.formats.po;

import java.util.List;
import java.util.Locale;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The {@code plural=} expression of a header's {@code Plural-Forms}, which picks a form for each number. */
public final class PluralRule {
    /** msgfmt tries the numbers up to this one. */
    public static final int LAST_TRIED = 1000;

    private static final int LONGEST = 1000;

    /** C's binary operators, loosest first. */
    private static final List<List<String>> OPERATORS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("==", "!="),
            List.of("<=", ">=", "<", ">"),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    private final int[] formOf = new int[LAST_TRIED + 1];

    private PluralRule(LongUnaryOperator expression) {
        for (int n = 0; n <= LAST_TRIED; n++) {
            formOf[n] = (int) expression.applyAsLong(n);
        }
    }

    /** Null if the header has no rule, or one that cannot be worked out. */
    public static @Nullable PluralRule of(Header header) {
        String field = String.valueOf(header.field("Plural-Forms"));
        String tight = field.toLowerCase(Locale.ROOT).replaceAll("\\s", "");
        int at = tight.indexOf("plural=");
        if (at < 0 || tight.length() > LONGEST || header.pluralCount() == null) {
            return null;
        }
        try {
            return new PluralRule(new Expression(tight.substring(at + "plural=".length())).whole());
        } catch (IllegalArgumentException | ArithmeticException malformed) {
            return null;
        }
    }

    /** The form for a number from 0 to {@link #LAST_TRIED}. */
    public int form(int number) {
        return formOf[number];
    }

    /** How many of the numbers from {@code least} to {@code most} take this form. */
    public int numbersServed(int form, int least, int most) {
        int count = 0;
        for (int n = least; n <= Math.min(most, LAST_TRIED); n++) {
            count += formOf[n] == form ? 1 : 0;
        }
        return count;
    }

    private static final class Expression {
        private final String text;
        private int at;

        Expression(String text) {
            this.text = text + ";";
        }

        LongUnaryOperator whole() {
            LongUnaryOperator whole = conditional();
            expect(";");
            return whole;
        }

        private LongUnaryOperator conditional() {
            LongUnaryOperator condition = binary(0);
            if (!take("?")) {
                return condition;
            }
            LongUnaryOperator yes = conditional();
            expect(":");
            LongUnaryOperator no = conditional();
            return n -> (condition.applyAsLong(n) != 0 ? yes : no).applyAsLong(n);
        }

        private LongUnaryOperator binary(int level) {
            if (level == OPERATORS.size()) {
                return operand();
            }
            LongUnaryOperator result = binary(level + 1);
            for (String next = takeOperator(level); next != null; next = takeOperator(level)) {
                String operator = next;
                LongUnaryOperator left = result;
                LongUnaryOperator right = binary(level + 1);
                result = n -> apply(operator, left.applyAsLong(n), right.applyAsLong(n));
            }
            return result;
        }

        private LongUnaryOperator operand() {
            if (take("n")) {
                return n -> n;
            } else if (take("!")) {
                LongUnaryOperator negated = operand();
                return n -> truth(negated.applyAsLong(n) == 0);
            } else if (take("(")) {
                LongUnaryOperator inner = conditional();
                expect(")");
                return inner;
            }
            int start = at;
            while (Character.isDigit(text.charAt(at))) {
                at++;
            }
            long number = Long.parseLong(text.substring(start, at));
            return n -> number;
        }

        private static long apply(String operator, long left, long right) {
            return switch (operator) {
                case "||" -> truth(left != 0 || right != 0);
                case "&&" -> truth(left != 0 && right != 0);
                case "==" -> truth(left == right);
                case "!=" -> truth(left != right);
                case "<=" -> truth(left <= right);
                case ">=" -> truth(left >= right);
                case "<" -> truth(left < right);
                case ">" -> truth(left > right);
                case "+" -> left + right;
                case "-" -> left - right;
                case "*" -> left * right;
                case "/" -> left / right;
                default -> left % right;
            };
        }

        private static long truth(boolean holds) {
            return holds ? 1 : 0;
        }

        private @Nullable String takeOperator(int level) {
            for (String operator : OPERATORS.get(level)) {
                if (take(operator)) {
                    return operator;
                }
            }
            return null;
        }

        private boolean take(String symbol) {
            boolean found = text.startsWith(symbol, at);
            at += found ? symbol.length() : 0;
            return found;
        }

        private void expect(String symbol) {
            if (!take(symbol)) {
                throw new IllegalArgumentException("no " + symbol + " at " + at);
            }
        }
    }
}
