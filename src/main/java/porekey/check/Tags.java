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
import porekey.markup.Syntax.Engine;
import porekey.markup.Tag;
import porekey.markup.Tag.Role;
import porekey.markup.Tokenizer;

/** Tags that are missing, added, or without their partner. */
final class Tags implements Check {
    private static final class Patterns {
        /** The attributes that name a thing, and so are never translated. */
        static final Pattern IDENTITY = Pattern.compile("\\s(?:id|style|color)\\s?=\\s?\"[^\"]*+\"");
    }

    /**
     * @param name equal for a tag and its partner
     * @param shown without what a translation may change
     */
    private record Compared(Role role, String name, String shown, boolean hasAttributes) {}

    /** A text's tags as they are compared, and in words those that lack their partner. */
    private record Markup(Set<String> tags, Set<String> loose) {}

    @Override
    public void run(TranslatedForm form, List<Finding> findings) {
        if (form.copiesBrackets('<', '>') && form.copiesBrackets('[', ']')) {
            return;
        }
        List<Compared> inSource = tags(form, form.source());
        List<Compared> inText = tags(form, form.text());
        var closers = new HashMap<String, String>();
        for (List<Compared> tags : List.of(inSource, inText)) {
            tags.stream().filter(tag -> tag.role() == Role.CLOSES).forEach(tag -> closers.put(tag.name(), tag.shown()));
        }
        Markup source = markup(inSource, closers);
        Markup text = markup(inText, closers);
        List<String> missing = without(source.tags(), text.tags());
        List<String> added = without(text.tags(), source.tags());
        List<String> loose = without(text.loose(), source.loose());
        // LibreOffice's help is XML throughout; elsewhere a widget may show an added tag as text.
        if (!missing.isEmpty() || (!added.isEmpty() && form.syntax().engine() != Engine.LIBREOFFICE)) {
            findings.add(form.finding("tag", TranslatedForm.difference(missing, added)));
        } else if (!loose.isEmpty()) {
            findings.add(form.finding("tag", loose.get(0)));
        }
    }

    private static List<String> without(Set<String> these, Set<String> those) {
        return these.stream().filter(each -> !those.contains(each)).toList();
    }

    /** Words in angle brackets, such as {@code <none>}, are text: a tag is closed somewhere, or has attributes. */
    private static Markup markup(List<Compared> tags, Map<String, String> closers) {
        var markup = new Markup(new LinkedHashSet<>(), new LinkedHashSet<>());
        var open = new LinkedHashMap<String, Integer>();
        for (Compared tag : tags) {
            if (tag.role() == Role.CLOSES) {
                if (open.merge(tag.name(), -1, Integer::sum) < 0) {
                    open.put(tag.name(), 0);
                    markup.loose().add("has a " + tag.shown() + " that closes nothing");
                }
            } else if (tag.role() == Role.OPENS && closers.containsKey(tag.name())) {
                open.merge(tag.name(), 1, Integer::sum);
                markup.tags().add(tag.shown());
            } else if (tag.role() == Role.STANDS_ALONE || tag.hasAttributes()) {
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

    private static List<Compared> tags(TranslatedForm form, String text) {
        var tags = new ArrayList<Compared>();
        String lastOpened = "";
        for (Tag tag : Tokenizer.tags(text)) {
            if (tag.name().isEmpty()) {
                tags.add(new Compared(Role.CLOSES, lastOpened, tag.text(), false)); // Unreal's, whose tags don't nest
            } else if (!tag.isLineBreak() && tag.isWellKnown()) {
                Compared compared = tag.isSquare() ? square(tag) : angled(form, tag);
                lastOpened = compared.role() == Role.OPENS && !tag.isSquare() ? compared.name() : lastOpened;
                tags.add(compared);
            }
        }
        return tags;
    }

    private static Compared square(Tag tag) {
        String shown = (tag.role() == Role.CLOSES ? "[/" : "[") + tag.name() + "]";
        return new Compared(tag.role(), "[" + tag.name().toLowerCase(Locale.ROOT), shown, false);
    }

    private static Compared angled(TranslatedForm form, Tag tag) {
        String name = tag.name().toLowerCase(Locale.ROOT);
        if (tag.role() == Role.CLOSES) {
            return new Compared(Role.CLOSES, name, "</" + name + ">", false);
        }
        var shown = new StringBuilder("<").append(form.syntax().engine() == Engine.UNREAL ? tag.name() : name);
        for (Matcher identity = Patterns.IDENTITY.matcher(tag.attributes()); identity.find(); ) {
            shown.append(identity.group());
        }
        shown.append(tag.role() == Role.STANDS_ALONE ? "/>" : ">");
        return new Compared(
                tag.role(), name, shown.toString(), tag.attributes().matches("(?s)(=|\\s+[\\w:-]+\\s?=).*"));
    }
}
