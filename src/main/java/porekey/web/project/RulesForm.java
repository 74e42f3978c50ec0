package porekey.web.project;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.MultivaluedMap;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.formats.po.Refusal;
import porekey.match.Rewrite;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.rules.RuleSetJson;
import porekey.match.rules.Settings;
import porekey.patch.EditClass;
import porekey.problem.Rejection;
import porekey.request.QueryWords;
import porekey.web.FormWords;

/** A rule set as the fields of a form. */
public record RulesForm(RuleSet rules) {

    public record Dial(Setting setting, String label, int value) {}

    public record PatchClass(String name, String example, boolean accepted) {}

    /** By way of JSON, so that the form is held to the same limits as a file and the API. */
    static RuleSet read(MultivaluedMap<String, String> form) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("format", 1);
        for (Setting setting : Settings.ALL) {
            Integer value = QueryWords.number(FormWords.label(setting), form.getFirst(setting.field()));
            if (value != null) {
                json.withObjectProperty(QueryWords.of(setting.group())).put(setting.field(), value);
            }
        }
        ArrayNode rewrites = json.putArray("rewrites");
        for (int row = 0; row < form.getOrDefault("from", List.of()).size(); row++) {
            if (!(cell(form, "from", row) + cell(form, "to", row)).isEmpty()) {
                rewrites.addObject()
                        .put("field", cell(form, "field", row))
                        .put("from", cell(form, "from", row))
                        .put("to", cell(form, "to", row))
                        .put("regex", cell(form, "as", row).equals("regex"));
            }
        }
        form.getOrDefault("acceptPatches", List.of()).forEach(json.putArray("acceptPatches")::add);
        try {
            return RuleSetJson.read("rules", json.toString().getBytes(StandardCharsets.UTF_8));
        } catch (Refusal refusal) {
            throw Rejection.invalid(
                    "The rules cannot be used: " + refusal.problem().message());
        }
    }

    public List<Dial> weights() {
        return dials().filter(dial -> dial.setting.group() == Setting.Group.WEIGHTS)
                .toList();
    }

    public List<Dial> thresholds() {
        return dials().filter(dial -> dial.setting.group() == Setting.Group.THRESHOLDS)
                .toList();
    }

    public List<PatchClass> patchClasses() {
        return Stream.of(EditClass.values())
                .map(each -> new PatchClass(
                        each.label(), example(each), rules.acceptPatches().contains(each)))
                .toList();
    }

    /** With an empty row to fill in. */
    public List<Rewrite> rewrites() {
        return Stream.concat(rules.rewrites().stream(), Stream.of(new Rewrite(Rewrite.Field.LOCATION, "", "", false)))
                .toList();
    }

    /** How it differs from the defaults. */
    public String summary() {
        var parts = new StringJoiner(", ").setEmptyValue("The defaults");
        dials().filter(dial -> dial.value != dial.setting.standard())
                .forEach(dial -> parts.add(dial.label + " " + dial.value));
        int rewrites = rules.rewrites().size();
        if (rewrites > 0) {
            parts.add(QueryWords.counted(rewrites, "rewrite"));
        }
        if (!rules.acceptPatches().isEmpty()) {
            parts.add(rules.acceptPatches().stream()
                    .map(EditClass::label)
                    .collect(Collectors.joining(", ", "accepts patches (", ")")));
        }
        return (rules.keyMap().isEmpty() ? parts : parts.add("a key map")).toString();
    }

    private Stream<Dial> dials() {
        return Settings.ALL.stream().map(setting -> new Dial(setting, FormWords.label(setting), rules.get(setting)));
    }

    private static String example(EditClass kind) {
        return switch (kind) {
            case SPACING -> "spaces and line breaks";
            case CASE -> "“Save Game” became “Save game”";
            case PUNCTUATION -> "a line ends with another sign";
            case ACCELERATORS -> "“&Save” became “S&ave”";
            case MARKUP -> "tags, links and inline code";
            case PLACEHOLDERS -> "“{0}” became “{name}”";
            case NUMBERS -> "“5 beacons” became “6 beacons”";
            case REMOVAL -> "a sentence or a paragraph is gone";
        };
    }

    private static String cell(MultivaluedMap<String, String> form, String column, int row) {
        List<String> cells = form.getOrDefault(column, List.of());
        return row < cells.size() ? cells.get(row) : "";
    }
}
