package porekey.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import porekey.po.Dialect;

/** HTML, XML, Unreal's and Unity's rich text, and the square tags of Kodi and Godot. */
final class Tags implements Check {
    private static final Set<String> NEVER_CLOSED = Set.of("hr", "img", "sprite");

    private static final class Syntax {
        static final Pattern TAG = Pattern.compile(
                "<(?<slash>/?)(?<name>[\\p{L}_][\\p{L}\\p{N}_.:-]{0,60}+)?(?<attributes>[\\s=][^<>]{0,1000}+|/)?>"
                        + "|\\[(?<squareSlash>/?)(?<square>(?i)b|i|u|color|url|light|uppercase|lowercase|capitalize)"
                        + "(?:[ =][^\\[\\]]{0,300}+)?]");
        /** The attributes that name a thing, and so are never translated. */
        static final Pattern IDENTITY = Pattern.compile("\\s(?:id|style|color)\\s?=\\s?\"[^\"]*+\"");
    }

    private enum Role {
        OPENS,
        CLOSES,
        /** It needs no closing tag to be known for one. */
        STANDS
    }

    private record Tag(Role role, String name, String shown, boolean hasAttributes) {}

    /** A text's tags as they are compared, and in words those that lack their partner. */
    private record Markup(Set<String> tags, Set<String> loose) {}

    @Override
    public void run(Form form, List<Finding> findings) {
        if (form.copiesBrackets('<', '>') && form.copiesBrackets('[', ']')) {
            return;
        }
        List<Tag> inSource = tags(form, form.source());
        List<Tag> inText = tags(form, form.text());
        var closers = new HashMap<String, String>();
        for (List<Tag> tags : List.of(inSource, inText)) {
            tags.stream().filter(tag -> tag.role() == Role.CLOSES).forEach(tag -> closers.put(tag.name(), tag.shown()));
        }
        Markup source = markup(inSource, closers);
        Markup text = markup(inText, closers);
        List<String> missing = without(source.tags(), text.tags());
        List<String> added = without(text.tags(), source.tags());
        List<String> loose = without(text.loose(), source.loose());
        // LibreOffice's help is XML throughout; elsewhere a widget may show an added tag as text.
        if (!missing.isEmpty() || (!added.isEmpty() && form.dialect() != Dialect.LIBREOFFICE)) {
            findings.add(form.finding("tag", Form.difference(missing, added)));
        } else if (!loose.isEmpty()) {
            findings.add(form.finding("tag", loose.get(0)));
        }
    }

    private static List<String> without(Set<String> these, Set<String> those) {
        return these.stream().filter(each -> !those.contains(each)).toList();
    }

    /** Words in angle brackets, such as {@code <none>}, are text: a tag is closed somewhere, or has attributes. */
    private static Markup markup(List<Tag> tags, Map<String, String> closers) {
        var markup = new Markup(new LinkedHashSet<>(), new LinkedHashSet<>());
        var open = new LinkedHashMap<String, Integer>();
        for (Tag tag : tags) {
            if (tag.role() == Role.CLOSES) {
                if (open.merge(tag.name(), -1, Integer::sum) < 0) {
                    open.put(tag.name(), 0);
                    markup.loose().add("has a " + tag.shown() + " that closes nothing");
                }
            } else if (tag.role() == Role.OPENS && closers.containsKey(tag.name())) {
                open.merge(tag.name(), 1, Integer::sum);
                markup.tags().add(tag.shown());
            } else if (tag.role() == Role.STANDS || tag.hasAttributes()) {
                markup.tags().add(tag.shown());
            }
        }
        open.forEach((name, count) -> {
            if (count > 0) {
                markup.loose().add("lacks a closing " + closers.get(name));
            }
        });
        return markup;
    }

    private static List<Tag> tags(Form form, String text) {
        var tags = new ArrayList<Tag>();
        String lastOpened = "";
        for (Matcher match = Syntax.TAG.matcher(text); match.find(); ) {
            String square = match.group("square");
            String name = match.group("name");
            if (square != null) {
                String slash = match.group("squareSlash");
                Role role = slash.isEmpty() ? Role.OPENS : Role.CLOSES;
                tags.add(new Tag(role, "[" + square.toLowerCase(Locale.ROOT), "[" + slash + square + "]", false));
            } else if (match.group().equals("</>")) {
                tags.add(new Tag(Role.CLOSES, lastOpened, "</>", false)); // Unreal's, whose tags don't nest
            } else if (name != null && !name.equalsIgnoreCase("br")) { // a translation breaks its lines as it needs
                Tag tag = angled(form, name, match);
                lastOpened = tag.role() == Role.OPENS ? tag.name() : lastOpened;
                tags.add(tag);
            }
        }
        return tags;
    }

    private static Tag angled(Form form, String written, Matcher match) {
        String name = written.toLowerCase(Locale.ROOT);
        if (!match.group("slash").isEmpty()) {
            return new Tag(Role.CLOSES, name, "</" + name + ">", false);
        }
        String attributes = match.group("attributes") == null ? "" : match.group("attributes");
        boolean stands = attributes.endsWith("/") || NEVER_CLOSED.contains(name);
        var shown = new StringBuilder("<").append(form.dialect() == Dialect.UNREAL ? written : name);
        for (Matcher identity = Syntax.IDENTITY.matcher(attributes); identity.find(); ) {
            shown.append(identity.group());
        }
        return new Tag(
                stands ? Role.STANDS : Role.OPENS,
                name,
                shown.append(stands ? "/>" : ">").toString(),
                attributes.matches("(?s)(=|\\s+[\\w:-]+\\s?=).*"));
    }
}
