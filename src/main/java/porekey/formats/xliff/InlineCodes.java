package porekey.formats.xliff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.formats.xml.Element;
import porekey.formats.xml.Node;
import porekey.formats.xml.XmlInput;

/** Turns the sources and targets of one unit back into text, with what each inline code stands for. */
final class InlineCodes {

    /** Phrase writes its codes into the text, as {1}, or {1> and <1}. */
    private static final Pattern PHRASE_CODE = Pattern.compile("\\{(\\d+)\\}|\\{(\\d+)>|<(\\d+)\\}");

    private final ToolDefinitions definitions;
    private final Map<String, String> data = new HashMap<>();
    private final Map<String, String> phraseMarks = new HashMap<>();
    private final Map<String, String> inSource = new HashMap<>();
    private final List<String> comments = new ArrayList<>();
    private final boolean preservesSpace;
    private String source = "";
    private @Nullable String fault;

    InlineCodes(Element unit, boolean preservesSpace, ToolDefinitions definitions) {
        this.definitions = definitions;
        this.preservesSpace = preservesSpace;
        unit.children("originalData")
                .forEach(all -> all.children("data").forEach(each -> data.put(each.attribute("id"), text(each))));
        for (Element metadata : unit.children("tunit-metadata")) {
            metadata.children("mark")
                    .forEach(mark -> mark.children("content")
                            .forEach(content -> phraseMarks.put(mark.attribute("id"), content.text())));
        }
    }

    /** Call it before {@link #text} for the target, whose codes may only name the source's. */
    String source(Element element) {
        source = "";
        source = text(element);
        return source;
    }

    String text(Element element) {
        var text = new StringBuilder();
        List<Node> content = element.content();
        for (int i = 0; i < content.size(); i++) {
            if (content.get(i) instanceof Element code) {
                text.append(restored(code));
            } else if (content.size() > 1 && isLayout(content.get(i).text(), element)) {
                text.append(i == 0 || i == content.size() - 1 ? "" : " ");
            } else {
                text.append(withPhraseCodes(content.get(i).text()));
            }
        }
        return text.toString();
    }

    /** Why a text so far is only a best reading. */
    @Nullable
    String fault() {
        return fault;
    }

    /** Those that Trados attaches to a stretch of text. */
    List<String> comments() {
        return comments;
    }

    /** The indentation that a formatter has put around segments. */
    private boolean isLayout(String text, Element parent) {
        return !preservesSpace
                && text.matches("\\s*\\n[ \\t]+")
                && !source.contains(text)
                && parent.children().anyMatch(child -> child.name().equals("mrk"));
    }

    private String restored(Element code) {
        String id = code.attribute("id");
        return switch (code.name()) {
            case "mrk" -> marked(code);
            case "sub" -> text(code);
            case "sm", "em" -> "";
            case "cp" -> known(code, "", character(code.attribute("hex")));
            case "g" ->
                known(code, "start", definitions.start(id)) + text(code) + known(code, "end", definitions.end(id));
            case "pc" ->
                known(code, "start", named(code, "dataRefStart", "equivStart"))
                        + text(code)
                        + known(code, "end", named(code, "dataRefEnd", "equivEnd"));
            case "ex" -> known(code, "end", definitions.end(id), named(code, "dataRef", "equiv-text"));
            default ->
                known(
                        code,
                        code.name(),
                        quoted(code),
                        definitions.start(id),
                        named(code, "dataRef", "equiv-text"),
                        named(code, "dataRef", "equiv"),
                        byType(code));
        };
    }

    private String marked(Element mark) {
        comments.addAll(definitions.comments(mark.attribute("cid")));
        boolean deleted = mark.attribute("mtype").equals("x-sdl-deleted")
                || mark.attribute("tctype").equals("del");
        return deleted ? "" : text(mark);
    }

    /** The first of its readings, or else what the source's code with its id had. */
    private String known(Element code, String part, @Nullable String... readings) {
        String key = code.attribute("id") + code.attribute("startRef") + " " + part;
        for (String reading : readings) {
            if (reading != null) {
                inSource.putIfAbsent(key, reading);
                return reading;
            }
        }
        return orFault(inSource.get(key), "<" + code.name() + " id=\"" + code.attribute("id") + "\">");
    }

    private String orFault(@Nullable String reading, String code) {
        if (reading == null && fault == null) {
            fault = "the file does not say what its inline code " + code + " stands for";
        }
        return reading == null ? "" : reading;
    }

    private @Nullable String quoted(Element code) {
        return code.content().isEmpty()
                ? null
                : unwrapped(code.content().stream()
                        .map(each -> each instanceof Element sub ? text(sub) : each.text())
                        .collect(Collectors.joining()));
    }

    private @Nullable String named(Element code, String reference, String equivalent) {
        String original = data.get(code.attribute(reference));
        return original != null
                ? unwrapped(original)
                : code.attribute(equivalent).isEmpty() ? null : code.attribute(equivalent);
    }

    private String withPhraseCodes(String text) {
        return phraseMarks.isEmpty()
                ? text
                : PHRASE_CODE.matcher(text).replaceAll(code -> {
                    String content = code.group(1) == null ? null : phraseMarks.get(code.group(1));
                    return Matcher.quoteReplacement(orFault(content == null ? null : unwrapped(content), code.group()));
                });
    }

    /**
     * A tool that has opened an XLIFF file quotes that file's code in its own, and memoQ quotes a tag of its own making.
     * Null where the quoted code has no content either.
     */
    static @Nullable String unwrapped(String original) {
        if (original.equals("{}")) {
            return null;
        } else if (!original.matches("(?s)</?(mq:[\\w-]+|(ph|bpt|ept|it|x|g|bx|ex) [^>]*\\bid=).*")) {
            return original;
        }
        // The closing half of one of memoQ's pairs has attributes too.
        String whole = original.startsWith("</") || original.startsWith("<mq:")
                ? original.replaceFirst("(?s)</?mq:(.*?)/?>$", "<$1/>")
                : original;
        return XmlInput.fragment(whole)
                .map(code -> !code.attribute("val").isEmpty()
                        ? code.attribute("val")
                        : code.content().isEmpty() ? byType(code) : code.text())
                .orElse(null);
    }

    private static @Nullable String byType(Element code) {
        String type = code.attribute("ctype");
        if (type.equals("lb") || code.attribute("subType").equals("xlf:lb")) {
            return "\n";
        }
        return type.startsWith(XliffReader.CHARACTER_TYPE)
                ? character(type.substring(XliffReader.CHARACTER_TYPE.length()))
                : null;
    }

    private static @Nullable String character(String hex) {
        return hex.matches("\\p{XDigit}{1,5}|[01]0\\p{XDigit}{4}")
                ? Character.toString(Integer.parseInt(hex, 16))
                : null;
    }
}
