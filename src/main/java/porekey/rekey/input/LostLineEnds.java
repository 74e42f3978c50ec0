package porekey.rekey.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import porekey.formats.po.Catalog;
import porekey.formats.po.Entry;
import porekey.formats.po.Translation;
import porekey.match.Unit;

/** Spreadsheets and XML tools turn CR LF into LF. This gives the texts of such a drop, or of a pack, the line ends of their sources. */
final class LostLineEnds {
    private LostLineEnds() {}

    static List<Translation> restored(Catalog drop, Template template) {
        Stream<Entry> entries = drop.entries().stream();
        if (!drop.header().isConverted() && drop.marks().isEmpty()) {
            return entries.map(Entry::translation).toList();
        }
        var hasCr = new HashMap<String, Boolean>();
        // Where msgids are keys, the source is the native msgstr.
        template.live().stream()
                .flatMap(entry -> Stream.of(
                        entry.message().id(), entry.translation().forms().get(0)))
                .filter(source -> source.contains("\n"))
                .forEach(source -> hasCr.putIfAbsent(Unit.normalize(source), source.contains("\r\n")));
        // For a source that has been edited since.
        boolean usual = Collections.frequency(hasCr.values(), true) * 2 > hasCr.size();
        return entries.map(entry -> {
                    String source = entry.message().id();
                    boolean lost = source.contains("\n")
                            && !source.contains("\r")
                            && hasCr.getOrDefault(Unit.normalize(source), usual);
                    return lost ? withCr(entry.translation()) : entry.translation();
                })
                .toList();
    }

    private static Translation withCr(Translation text) {
        List<String> forms = text.forms().stream()
                .map(form -> form.replaceAll("\r?\n", "\r\n"))
                .toList();
        return new Translation(forms, text.fuzzy(), text.comments(), text.previous(), text.damage());
    }
}
