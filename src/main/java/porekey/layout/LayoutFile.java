package porekey.layout;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.UnicodeReader;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.intake.InputFile;
import porekey.intake.Language;
import porekey.intake.Limits;
import porekey.intake.PathPattern;

/** Reads and writes {@code porekey.yml}. Every value is taken as text, so that {@code no} stays Norwegian. */
public final class LayoutFile {
    public static final String NAME = "porekey.yml";
    private static final String FORMAT = "1";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(?!catalog}|language})[^/}]*}?");

    private final String name;

    private LayoutFile(String name) {
        this.name = name;
    }

    /** Throws a {@link Refusal} with the line and the remedy. */
    public static GameLayout read(InputFile file, Limits limits) {
        var reader = new LayoutFile(file.name());
        try {
            Node root = new Yaml().compose(new UnicodeReader(new ByteArrayInputStream(file.bytes(limits))));
            if (root == null) {
                throw new Refusal("bad-layout", file.name(), 0, "it is empty. Write it with 'porekey init'.");
            }
            return reader.layout(root);
        } catch (MarkedYAMLException e) {
            throw new Refusal(
                    "bad-layout",
                    file.name(),
                    e.getProblemMark().getLine() + 1,
                    e.getProblem() + ". Indent with spaces, and put a path that starts with { in quotes.");
        } catch (YAMLException e) {
            throw new Refusal("bad-layout", file.name(), 0, "it is not YAML in UTF-8: " + e.getMessage() + ".");
        }
    }

    public static String write(GameLayout layout) {
        var root = new LinkedHashMap<String, Object>();
        root.put("format", Integer.valueOf(FORMAT));
        Optional.ofNullable(layout.project()).ifPresent(project -> root.put("project", project));
        if (!layout.languages().isEmpty()) {
            root.put("languages", layout.languages());
        }
        if (!layout.folders().isEmpty()) {
            root.put("folders", new TreeMap<>(layout.folders()));
        }
        root.put("catalogs", layout.catalogs().stream().map(LayoutFile::fields).toList());
        var options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setSplitLines(false);
        return new Yaml(options).dump(root);
    }

    private static Map<String, Object> fields(CatalogPaths paths) {
        var fields = new LinkedHashMap<String, Object>();
        if (!paths.name()
                .equals(CatalogPaths.of(paths.template(), List.of(), paths.output())
                        .name())) {
            fields.put("name", paths.name().toString());
        }
        fields.put("template", paths.template().toString());
        Optional.ofNullable(paths.oldTemplate()).ifPresent(old -> fields.put("old-template", old.toString()));
        var drops = new ArrayList<>(
                paths.drops().stream().map(PathPattern::toString).toList());
        fields.put("drops", drops.size() == 1 ? drops.get(0) : drops);
        fields.put("output", paths.output().toString());
        return fields;
    }

    private GameLayout layout(Node root) {
        Map<String, Node> fields = fields(root, List.of("format", "project", "languages", "folders", "catalogs"));
        Node format = required(fields, "format", root, "format: " + FORMAT);
        if (!text(format).equals(FORMAT)) {
            throw mistake(format, "this release reads format " + FORMAT + ". Write that, or use a later porekey.");
        }
        var folders = new TreeMap<String, String>();
        if (fields.containsKey("folders")) {
            fields(fields.get("folders"), List.of()).forEach((folder, language) -> {
                LanguageFolders.requireLanguage(text(language), name, line(language));
                folders.put(folder, text(language));
            });
        }
        var languages = new ArrayList<String>();
        for (Node language : list(fields.get("languages"))) {
            LanguageFolders.requireName(text(language), name, line(language));
            if (!folders.containsKey(text(language))
                    && Language.stated(text(language)).tag() == null) {
                throw mistake(
                        language,
                        Quote.of(text(language)) + " is no language. Write a code such as pt-BR in a list such as"
                                + " [de, fr], or say what it stands for under 'folders:', as in JP: ja.");
            }
            languages.add(text(language));
        }
        Node project = fields.get("project");
        return new GameLayout(
                project == null ? null : text(project),
                languages,
                folders,
                list(required(fields, "catalogs", root, "catalogs:, with a template and an output under it")).stream()
                        .map(this::catalog)
                        .toList());
    }

    private CatalogPaths catalog(Node entry) {
        Map<String, Node> fields = fields(entry, List.of("name", "template", "old-template", "drops", "output"));
        Node templateNode = required(fields, "template", entry, "template: po/{catalog}.pot");
        PathPattern template = path(templateNode);
        if (template.hasLanguage()) {
            throw mistake(templateNode, "a template is in one language. Write its folder, such as en, for {language}.");
        }
        PathPattern output = path(required(fields, "output", entry, "output: po/{catalog}/{language}.po"));
        List<PathPattern> drops = fields.containsKey("drops")
                ? list(fields.get("drops")).stream().map(this::path).toList()
                : List.of(output);
        for (Node node : fields.values()) {
            for (Node each : list(node)) {
                if (!template.hasCatalog() && path(each).hasCatalog()) {
                    throw mistake(each, "{catalog} stands for nothing here. Put it in the template's path too.");
                }
            }
        }
        CatalogPaths paths = CatalogPaths.of(template, drops, output).at(line(entry));
        Node old = fields.get("old-template");
        Node own = fields.get("name");
        return paths.withOldTemplate(old == null ? null : path(old)).named(own == null ? paths.name() : path(own));
    }

    private PathPattern path(Node node) {
        String path = text(node).replace('\\', '/');
        java.util.regex.Matcher unknown = PLACEHOLDER.matcher(path);
        if (path.startsWith("/") || path.indexOf(':') == 1 || ("/" + path + "/").contains("/../")) {
            throw mistake(node, "paths are relative to this file, and stay below it. Move the file up, if need be.");
        } else if (unknown.find()) {
            throw mistake(node, unknown.group() + " is unknown. Write {catalog} or {language}.");
        } else if (path.contains("*")) {
            throw mistake(node, "* is not used. Write {catalog} or {language}.");
        }
        return new PathPattern(path);
    }

    /** @param known empty where any name will do */
    private Map<String, Node> fields(Node node, List<String> known) {
        if (!(node instanceof MappingNode mapping)) {
            throw mistake(
                    node,
                    "expected lines such as '" + (known.isEmpty() ? "JP: ja" : known.get(1) + ": ...") + "' here.");
        }
        var fields = new LinkedHashMap<String, Node>();
        for (NodeTuple field : mapping.getValue()) {
            Node key = field.getKeyNode();
            if (!known.isEmpty() && !known.contains(text(key))) {
                throw mistake(
                        key,
                        List.of("server", "url", "token").contains(text(key))
                                ? "this file never names the server or a token, so that no commit can send a token"
                                        + " elsewhere. Use --server or POREKEY_URL, and POREKEY_TOKEN."
                                : "there is no field " + Quote.of(text(key)) + " here. Write one of "
                                        + String.join(", ", known) + ".");
            } else if (fields.put(text(key), field.getValueNode()) != null) {
                throw mistake(
                        key, Quote.of(text(key)) + " stands twice. Remove one, or start the next catalog with a -.");
            }
        }
        return fields;
    }

    private Node required(Map<String, Node> fields, String field, Node parent, String example) {
        Node node = fields.get(field);
        if (node == null) {
            throw mistake(parent, field + " is missing. Add a line such as " + example + ".");
        }
        return node;
    }

    /** One value counts as a list of it. */
    private static List<Node> list(@Nullable Node node) {
        return node instanceof SequenceNode sequence
                ? sequence.getValue()
                : Stream.ofNullable(node).toList();
    }

    private String text(Node node) {
        if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
            return scalar.getValue().strip();
        }
        throw mistake(node, "expected one value here. Put a path that starts with { in quotes.");
    }

    private Refusal mistake(Node node, String message) {
        return new Refusal("bad-layout", name, line(node), message);
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
