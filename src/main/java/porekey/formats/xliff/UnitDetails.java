package porekey.formats.xliff;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import porekey.formats.ForeignEntry;
import porekey.formats.po.PackMark;
import porekey.formats.xml.Element;

/** Reads a unit's key, locations, notes and comments. */
final class UnitDetails {
    private static final Set<String> KEY_TYPES = Set.of("x-po-msgctxt", "x-gettext-msgctxt", "x-key", "key");
    private static final String UNREAL_KEY = "Key:\t";

    private UnitDetails() {}

    /**
     * @param elements the unit, or a group and its units
     * @param idsAreKeys whether a unit without a name is known by its id
     */
    static void addTo(ForeignEntry.Builder entry, List<Element> elements, boolean idsAreKeys) {
        List<Element> groups = elements.stream()
                .flatMap(each -> each.children("context-group").stream())
                .toList();
        List<Element> notes = elements.stream()
                .flatMap(each -> Stream.concat(Stream.of(each), each.children("notes").stream()))
                .flatMap(each -> each.children("note").stream())
                .toList();
        for (Element element : elements) {
            entry.key(element.attribute("resname"));
            entry.key(element.attribute("name"));
            element.descendants("meta").stream()
                    .filter(meta -> KEY_TYPES.contains(meta.attribute("type")))
                    .forEach(meta -> entry.key(meta.text()));
        }
        groups.forEach(group -> addContexts(entry, group));
        // The marks first, since they say how to read the other notes.
        notes.stream().filter(note -> note.text().contains(PackMark.START)).forEach(note -> entry.note(note.text()));
        notes.forEach(note -> addNote(entry, note));
        elements.forEach(each -> each.children("comments")
                .forEach(memoQ -> memoQ.children("comment").stream()
                        .filter(comment -> !comment.attribute("deleted").equals("true"))
                        .forEach(comment -> entry.comment(comment.text()))));
        // po2xliff drops the msgctxt, which Unreal repeats in a note.
        notes.stream()
                .flatMap(note -> note.text().lines())
                .filter(line -> line.startsWith(UNREAL_KEY))
                .forEach(line -> entry.key("," + line.substring(UNREAL_KEY.length())));
        String id = elements.get(0).attribute("id");
        if (idsAreKeys && !entry.isFromPack() && !id.matches("[\\d:.]*")) {
            entry.key(id);
        }
    }

    private static void addContexts(ForeignEntry.Builder entry, Element group) {
        var location = new StringBuilder();
        for (Element context : group.children("context")) {
            String type = context.attribute("context-type");
            if (KEY_TYPES.contains(type)) {
                entry.key(context.text());
            } else if (type.equals("sourcefile")) {
                location.insert(0, context.text());
            } else if (type.equals("linenumber")) {
                location.append(':').append(context.text());
            } else if (type.equals("x-po-autocomment") || type.equals("x-key-note")) {
                entry.note(context.text());
            }
        }
        entry.reference(location.toString());
    }

    /** In a pack, whatever porekey did not write is the vendor's. */
    private static void addNote(ForeignEntry.Builder entry, Element note) {
        String from = (note.attribute("from") + note.attribute("category")).toLowerCase(Locale.ROOT);
        if (from.equals("location")) {
            entry.reference(note.text());
        } else if (from.equals("porekey") || note.text().contains(PackMark.START)) {
            return;
        } else if (from.matches(".*(translator|reviewer|vendor).*")
                || (entry.isFromPack() && !from.equals("developer"))) {
            entry.comment(note.text());
        } else {
            entry.note(note.text());
        }
    }
}
