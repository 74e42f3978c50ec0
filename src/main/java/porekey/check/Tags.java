package porekey.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import porekey.po.Dialect;

/** HTML, XML, Unreal's and Unity's rich text, and the square tags of Kodi and Godot. */
final class Tags implements Check {
    private static final Set<String> NEVER_CLOSED = Set.of("br", "hr", "img", "sprite");

    private static final class Syntax {
        static final Pattern TAG = Pattern.compile(
                "<(/?)([\\p{L}_][\\p{L}\\p{N}_.:-]{0,60}+)?([\\s=][^<>]{0,1000}+|/)?>|\\[(/?)(?i)(b|i|u|color|url|light|uppercase|lowercase|capitalize)([ =][^\\[\\]]{0,300}+)?]");
        /** The attributes that name a thing, and so are never translated. */
        static final Pattern IDENTITY = Pattern.compile("\\s(?:id|style|color)\\s?=\\s?\"[^\"]*+\"");
    }

    /** A text's tags as they are compared, and for each name how many more are opened than closed. */
    private record Markup(Set<String> tags, Map<String, Integer> unclosed) {}

    private record Tag(String name, String shown, boolean closes, boolean empty, boolean hasAttributes) {}

    @Override
    public void run(Form form, List<Finding> findings) {
        if (!form.eitherHas('<') && !(form.eitherHas('[') && form.eitherHas('/'))) {
            return;
        }
        List<Tag> inSource = tags(form, form.source());
        List<Tag> inText = tags(form, form.text());
        var closed = new LinkedHashSet<String>();
        for (List<Tag> tags : List.of(inSource, inText)) {
            tags.stream().filter(Tag::closes).forEach(tag -> closed.add(tag.name()));
        }
        Markup source = markup(inSource, closed);
        Markup text = markup(inText, closed);
        List<String> missing =
                source.tags().stream().filter(tag -> !text.tags().contains(tag)).toList();
        List<String> added =
                text.tags().stream().filter(tag -> !source.tags().contains(tag)).toList();
        // LibreOffice's help is XML throughout; elsewhere a widget may show an added tag as text.
        if (!missing.isEmpty() || (!added.isEmpty() && form.dialect() != Dialect.LIBREOFFICE)) {
            findings.add(form.finding("tag", Form.difference(missing, added)));
            return;
        }
        String unbalanced = unbalanced(source, text);
        if (unbalanced != null) {
            findings.add(form.finding("tag", unbalanced));
        }
    }

    private static @Nullable String unbalanced(Markup source, Markup text) {
        for (var tag : text.unclosed().entrySet()) {
            if (tag.getValue() != 0 && !tag.getValue().equals(source.unclosed().get(tag.getKey()))) {
                String closing = tag.getKey().startsWith("[")
                        ? "[/" + tag.getKey().substring(1) + "]"
                        : "</" + tag.getKey() + ">";
                return tag.getValue() > 0 ? "lacks a closing " + closing : "has a " + closing + " that closes nothing";
            }
        }
        return null;
    }

    /** Words in angle brackets, such as {@code <none>}, are text: a tag is closed somewhere, or has attributes. */
    private static Markup markup(List<Tag> tags, Set<String> closed) {
        var markup = new Markup(new LinkedHashSet<>(), new LinkedHashMap<>());
        for (Tag tag : tags) {
            // Unreal closes every tag with </>.
            String name = closed.contains(tag.name()) || !closed.contains("") ? tag.name() : "";
            if (tag.name().equals("br")) {
                continue; // a translation breaks its lines where it needs to
            } else if (tag.closes()) {
                markup.unclosed().merge(name, -1, Integer::sum);
            } else if (tag.empty()) {
                markup.tags().add(tag.shown());
            } else if (closed.contains(name) || tag.hasAttributes()) {
                markup.tags().add(tag.shown());
                markup.unclosed().merge(name, closed.contains(name) ? 1 : 0, Integer::sum);
            }
        }
        return markup;
    }

    private static List<Tag> tags(Form form, String text) {
        var tags = new ArrayList<Tag>();
        Matcher match = Syntax.TAG.matcher(text);
        while (match.find()) {
            if (match.group(5) != null) {
                String name = "[" + match.group(5).toLowerCase(Locale.ROOT);
                tags.add(new Tag(
                        name, "[" + match.group(5) + "]", !match.group(4).isEmpty(), false, false));
            } else if (match.group(2) != null || match.group().equals("</>")) {
                tags.add(angled(form, match));
            }
        }
        return tags;
    }

    private static Tag angled(Form form, Matcher match) {
        String written = match.group(2) == null ? "" : match.group(2);
        String name = written.toLowerCase(Locale.ROOT);
        String attributes = match.group(3) == null ? "" : match.group(3);
        boolean closes = !match.group(1).isEmpty();
        boolean empty = attributes.endsWith("/") || NEVER_CLOSED.contains(name);
        var shown = new StringBuilder("<").append(form.dialect() == Dialect.UNREAL ? written : name);
        for (Matcher identity = Syntax.IDENTITY.matcher(attributes); identity.find(); ) {
            shown.append(identity.group());
        }
        return new Tag(
                name,
                shown.append(empty ? "/>" : ">").toString(),
                closes,
                empty,
                attributes.matches("(?s)(=|\\s+[\\w:-]+\\s?=).*"));
    }
}
