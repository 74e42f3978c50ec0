package porekey.rekey;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import porekey.history.Export;
import porekey.history.record.Comparer;
import porekey.intake.InputFile;
import porekey.match.Matching;
import porekey.match.RuleSet;
import porekey.match.pass.CatalogMatcher;
import porekey.rekey.input.KeyMap;

/** Calls the matcher with a job's rule set and key map. */
public final class RuleComparer implements Comparer {
    private final RuleSet rules;
    private final String name;
    // Both give the old key for each new key.
    private final Map<String, String> ofRules = new LinkedHashMap<>();
    private final Map<String, String> ofFile;

    public RuleComparer(Job job, RunContext context) {
        rules = job.rules();
        name = context.rules() + context.keyMap();
        rules.keyMap().forEach((oldKey, newKey) -> ofRules.put(newKey, oldKey));
        InputFile map = job.keyMap();
        ofFile = map == null ? Map.of() : KeyMap.read(map.name(), map.bytes(job.limits()));
    }

    @Override
    public String rules() {
        return name;
    }

    /** A row of the file displaces those of the rule set that share a key with it. */
    @Override
    public Matching compare(Export old, Export fresh) {
        Map<String, String> file = completed(ofFile, List.of(old), fresh);
        var stated = new LinkedHashMap<>(completed(ofRules, List.of(old), fresh));
        stated.values().removeAll(new HashSet<>(file.values()));
        stated.putAll(file);
        return CatalogMatcher.match(old.twins(), fresh.twins(), rules, stated);
    }

    @Override
    public Set<String> statedKeys() {
        var keys = new HashSet<>(ofRules.values());
        keys.addAll(ofFile.values());
        return keys;
    }

    Map<String, String> keyMapFile(List<Export> old, Export fresh) {
        return completed(ofFile, old, fresh);
    }

    private static Map<String, String> completed(Map<String, String> oldKeys, List<Export> old, Export fresh) {
        return oldKeys.isEmpty() ? oldKeys : KeyMap.completed(oldKeys, old, fresh);
    }
}
