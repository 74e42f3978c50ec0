package porekey.match.rules;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import porekey.check.CheckRules;
import porekey.formats.po.Refusal;
import porekey.match.Rewrite;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.patch.EditClass;

/** A rule set as JSON. Reading is strict: a misspelt field that changed nothing would mislead. */
public final class RuleSetJson {
    private static final int FORMAT = 1;
    private static final int MOST_PLACEHOLDERS = 20;
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final String file;

    private RuleSetJson(String file) {
        this.file = file;
    }

    /** Throws a {@link Refusal} that names the field at fault. */
    public static RuleSet read(String file, byte[] json) {
        try {
            return new RuleSetJson(file).ruleSet(JSON.readTree(json));
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
            throw new Refusal("bad-rules", file, line, "this is not JSON: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new Refusal("bad-rules", file, 0, "this is not JSON: " + e.getMessage());
        }
    }

    /** Only what differs from the defaults. */
    public static String write(RuleSet rules) {
        return write(rules, false);
    }

    /** Every setting, so that later defaults cannot change its meaning. */
    public static String writeResolved(RuleSet rules) {
        return write(rules, true);
    }

    private static String write(RuleSet rules, boolean whole) {
        ObjectNode root = JSON.createObjectNode().put("format", FORMAT);
        for (Setting setting : Settings.ALL) {
            if (whole || rules.settings().containsKey(setting)) {
                root.withObjectProperty(lower(setting.group())).put(setting.field(), rules.get(setting));
            }
        }
        if (whole || !rules.rewrites().isEmpty()) {
            ArrayNode rewrites = root.putArray("rewrites");
            for (Rewrite rewrite : rules.rewrites()) {
                rewrites.addObject()
                        .put("field", lower(rewrite.field()))
                        .put("from", rewrite.from())
                        .put("to", rewrite.to())
                        .put("regex", rewrite.regex());
            }
        }
        rules.keyMap()
                .forEach((oldKey, newKey) -> root.withObjectProperty("keyMap").put(oldKey, newKey));
        writeChecks(rules.checks(), root);
        rules.acceptPatches()
                .forEach(each -> root.withArrayProperty("acceptPatches").add(each.label()));
        return root.toString();
    }

    /** These are off unless a rule set names them, in this and in every later version. */
    private static void writeChecks(CheckRules checks, ObjectNode root) {
        checks.placeholders()
                .forEach(expression -> root.withArrayProperty("placeholders").add(expression));
        if (checks.numbers()) {
            root.withObjectProperty("checks").put("numbers", true);
        }
        if (checks.length()) {
            root.withObjectProperty("checks").put("length", true);
        }
    }

    private RuleSet ruleSet(JsonNode root) {
        expectFields(
                root,
                "a rule set",
                List.of(
                        "format",
                        "weights",
                        "thresholds",
                        "rewrites",
                        "keyMap",
                        "placeholders",
                        "checks",
                        "acceptPatches"));
        if (!root.path("format").isInt() || root.path("format").intValue() != FORMAT) {
            throw refusal("a rule set needs \"format\": " + FORMAT + ", the only format that this version reads.");
        }
        var settings = new HashMap<Setting, Integer>();
        for (Setting.Group group : Setting.Group.values()) {
            if (root.has(lower(group))) {
                readGroup(root.get(lower(group)), group, settings);
            }
        }
        if (root.has("rewrites") && !root.get("rewrites").isArray()) {
            throw refusal("rewrites must be a list.");
        }
        var rewrites = new ArrayList<Rewrite>();
        for (JsonNode rewrite : root.path("rewrites")) {
            rewrites.add(rewrite(rewrite, "rewrite " + (rewrites.size() + 1)));
        }
        return new RuleSet(
                settings,
                rewrites,
                keyMap(root.path("keyMap")),
                checks(root),
                acceptPatches(root.path("acceptPatches")));
    }

    private Set<EditClass> acceptPatches(JsonNode node) {
        String known = Arrays.stream(EditClass.values()).map(EditClass::label).collect(Collectors.joining(", "));
        if (!node.isMissingNode() && !node.isArray()) {
            throw refusal("acceptPatches must be a list of some of these: " + known + ".");
        }
        var classes = EnumSet.noneOf(EditClass.class);
        for (JsonNode name : node) {
            classes.add(Arrays.stream(EditClass.values())
                    .filter(each -> each.label().equals(name.textValue()))
                    .findFirst()
                    .orElseThrow(() -> refusal("acceptPatches has no class " + name + ". It takes " + known + ".")));
        }
        return classes;
    }

    private CheckRules checks(JsonNode root) {
        JsonNode checks = root.path("checks");
        if (!checks.isMissingNode()) {
            expectFields(checks, "checks", List.of("numbers", "length"));
            checks.forEachEntry((name, value) -> {
                if (!value.isBoolean()) {
                    throw refusal("checks." + name + " must be true or false.");
                }
            });
        }
        return new CheckRules(
                placeholders(root.path("placeholders")),
                checks.path("numbers").booleanValue(),
                checks.path("length").booleanValue());
    }

    private List<String> placeholders(JsonNode node) {
        if ((!node.isMissingNode() && !node.isArray()) || node.size() > MOST_PLACEHOLDERS) {
            throw refusal("placeholders must be a list of up to " + MOST_PLACEHOLDERS + " expressions.");
        }
        var expressions = new ArrayList<String>();
        for (JsonNode each : node) {
            String name = "placeholder " + (expressions.size() + 1);
            String expression = each.textValue();
            if (expression == null || expression.isEmpty()) {
                throw refusal(name + " must be an expression, as a text that is not empty.");
            }
            // It has the syntax and the limits of a rewrite's expression.
            new Rewrite(Rewrite.Field.KEY, expression, "", true).fault().ifPresent(fault -> {
                throw refusal(name + ": " + fault);
            });
            expressions.add(expression);
        }
        return expressions;
    }

    private Map<String, String> keyMap(JsonNode node) {
        if (!node.isMissingNode() && !node.isObject()) {
            throw refusal("keyMap must be a JSON object, as in {\"OLD KEY\": \"NEW KEY\"}.");
        }
        var newKeys = new HashMap<String, String>();
        var taken = new HashSet<String>();
        node.forEachEntry((oldKey, value) -> {
            String newKey = value.textValue();
            if (oldKey.isEmpty() || newKey == null || newKey.isEmpty()) {
                throw refusal("keyMap needs two keys, as texts that are not empty, at \"" + oldKey + "\".");
            } else if (!taken.add(newKey)) {
                throw refusal("keyMap gives the new key " + value + " two old keys. Keep one of them.");
            }
            newKeys.put(oldKey, newKey);
        });
        return newKeys;
    }

    private void readGroup(JsonNode node, Setting.Group group, Map<Setting, Integer> settings) {
        List<Setting> known =
                Settings.ALL.stream().filter(s -> s.group() == group).toList();
        expectFields(node, lower(group), known.stream().map(Setting::field).toList());
        for (Setting setting : known) {
            JsonNode value = node.path(setting.field());
            if (value.isMissingNode()) {
                continue;
            }
            boolean whole = value.canConvertToExactIntegral() && value.canConvertToInt();
            if (!whole || value.intValue() < setting.least() || value.intValue() > setting.most()) {
                throw refusal(lower(group) + "." + setting.field() + " must be a whole number from " + setting.least()
                        + " to " + setting.most() + ", not " + value + ".");
            }
            settings.put(setting, value.intValue());
        }
    }

    private Rewrite rewrite(JsonNode node, String name) {
        expectFields(node, name, List.of("field", "from", "to", "regex"));
        Rewrite.Field field = Arrays.stream(Rewrite.Field.values())
                .filter(each -> lower(each).equals(node.path("field").textValue()))
                .findFirst()
                .orElseThrow(() -> refusal(name + " needs a \"field\": \"key\" or \"location\"."));
        String from = node.path("from").textValue();
        String to = node.path("to").textValue();
        if (from == null || from.isEmpty() || to == null) {
            throw refusal(name + " needs the texts \"from\", which cannot be empty, and \"to\".");
        } else if (node.has("regex") && !node.get("regex").isBoolean()) {
            throw refusal(name + ": \"regex\" must be true or false.");
        }
        var rewrite = new Rewrite(field, from, to, node.path("regex").booleanValue());
        rewrite.fault().ifPresent(fault -> {
            throw refusal(name + ": " + fault);
        });
        return rewrite;
    }

    private void expectFields(JsonNode node, String name, List<String> known) {
        if (!node.isObject()) {
            throw refusal(name + " must be a JSON object.");
        }
        node.fieldNames().forEachRemaining(field -> {
            if (!known.contains(field)) {
                throw refusal(name + " has no field \"" + field + "\". It takes " + String.join(", ", known) + ".");
            }
        });
    }

    private Refusal refusal(String message) {
        return new Refusal("bad-rules", file, 0, message);
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
