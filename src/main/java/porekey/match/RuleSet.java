package porekey.match;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import porekey.check.CheckRules;
import porekey.match.text.Scripts;
import porekey.patch.EditClass;

/**
 * Signal weights, thresholds, rewrites, stated keys and further checks.
 *
 * @param settings those that differ from their defaults
 * @param keyMap the new key for each old key
 * @param acceptPatches a whole patch of these classes alone is accepted without a person
 */
public record RuleSet(
        Map<Setting, Integer> settings,
        List<Rewrite> rewrites,
        Map<String, String> keyMap,
        CheckRules checks,
        Set<EditClass> acceptPatches) {
    public static final RuleSet DEFAULT = new RuleSet(Map.of(), List.of());
    private static final int LONGEST_REWRITTEN = 4096;

    public RuleSet {
        var changed = new HashMap<>(settings);
        changed.entrySet().removeIf(each -> each.getValue() == each.getKey().standard());
        settings = Map.copyOf(changed);
        rewrites = List.copyOf(rewrites);
        keyMap = Collections.unmodifiableMap(new TreeMap<>(keyMap));
        acceptPatches = Collections.unmodifiableSet(new TreeSet<>(acceptPatches));
    }

    public RuleSet(Map<Setting, Integer> settings, List<Rewrite> rewrites) {
        this(settings, rewrites, Map.of());
    }

    public RuleSet(Map<Setting, Integer> settings, List<Rewrite> rewrites, Map<String, String> keyMap) {
        this(settings, rewrites, keyMap, CheckRules.DEFAULT, Set.of());
    }

    public int get(Setting setting) {
        return settings.getOrDefault(setting, setting.standard());
    }

    public boolean isShort(String source) {
        return Scripts.isShort(source, get(Setting.SHORT_WORDS), get(Setting.SHORT_CHARACTERS));
    }

    /** All rewrites of one field, in their order. */
    public UnaryOperator<String> rewriter(Rewrite.Field field) {
        List<UnaryOperator<String>> steps = rewrites.stream()
                .filter(rewrite -> rewrite.field() == field)
                .map(Rewrite::compile)
                .toList();
        return text -> {
            for (UnaryOperator<String> step : steps) {
                // Rewrites that each lengthen a text would grow it without bound.
                text = text.length() > LONGEST_REWRITTEN ? text : step.apply(text);
            }
            return text;
        };
    }
}
