package porekey.match;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Signal weights, thresholds and rewrites. {@link RuleSetJson} reads and writes them. */
public record RuleSet(Map<Setting, Integer> settings, List<Rewrite> rewrites) {
    public static final RuleSet DEFAULT = new RuleSet(Map.of(), List.of());

    /** Settings that are left out take their defaults, so that a rule set in hand is always a resolved one. */
    public RuleSet {
        var resolved = new EnumMap<Setting, Integer>(Setting.class);
        for (Setting setting : Setting.values()) {
            resolved.put(setting, settings.getOrDefault(setting, setting.standard()));
        }
        settings = Collections.unmodifiableMap(resolved);
        rewrites = List.copyOf(rewrites);
    }

    public int get(Setting setting) {
        return settings.getOrDefault(setting, setting.standard());
    }
}
