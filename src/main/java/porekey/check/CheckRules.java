package porekey.check;

import java.util.List;

/**
 * What a rule set adds to the checks. All of it is off by default, since it is a matter of each game or of taste.
 *
 * @param placeholders the game's own syntax, as RE2 expressions
 * @param numbers whether a translation must have its source's numbers
 * @param length whether it must keep to a limit that a flag or a comment states
 */
public record CheckRules(List<String> placeholders, boolean numbers, boolean length) {
    public static final CheckRules DEFAULT = new CheckRules(List.of(), false, false);

    public CheckRules {
        placeholders = List.copyOf(placeholders);
    }
}
