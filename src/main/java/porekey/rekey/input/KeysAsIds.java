package porekey.rekey.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.po.Catalog;
import porekey.po.Entry;
import porekey.po.Message;
import porekey.po.Warning;
import porekey.rekey.Quote;

/** Monolingual catalogs: the msgid is the key, and only the native file's msgstr has the source. */
final class KeysAsIds {
    private static final Pattern IDENTIFIER = Pattern.compile("[\\w.,/:#@$-]+");
    private static final Pattern JOINT = Pattern.compile("\\p{Alnum}[._,/]\\p{Alnum}");

    private final String name;
    private final Map<String, Unit> oldEntries = new HashMap<>();
    private final Map<String, Unit> freshEntries = new HashMap<>();

    KeysAsIds(Catalog oldTemplate, Export fresh) {
        fresh.units().forEach(unit -> freshEntries.putIfAbsent(unit.key(), unit));
        Template.refuseDamage(oldTemplate);
        name = oldTemplate.name();
        nativeExport(oldTemplate.entries()).units().forEach(unit -> oldEntries.putIfAbsent(unit.key(), unit));
    }

    /** For files without Crowdin's header field: the msgids have no spaces, and most have another text as msgstr. */
    static boolean looksNative(List<Entry> entries) {
        long differing = entries.stream()
                .filter(e -> e.translation().hasText()
                        && !e.translation().forms().get(0).equals(e.message().id()))
                .count();
        long spaced =
                entries.stream().filter(e -> e.message().id().indexOf(' ') >= 0).count();
        return differing * 2 > entries.size() && spaced * 10 < entries.size();
    }

    /** Stricter than {@link #looksNative}, for when nobody said so: the msgids are spelt as identifiers. */
    static boolean seemsSo(List<Entry> entries) {
        return entries.stream()
                        .allMatch(e -> IDENTIFIER.matcher(e.message().id()).matches())
                && entries.stream()
                                        .filter(e ->
                                                JOINT.matcher(e.message().id()).find())
                                        .count()
                                * 2
                        > entries.size();
    }

    static Export nativeExport(List<Entry> entries) {
        List<Unit> units = entries.stream()
                .map(entry -> {
                    List<String> forms = entry.translation().forms();
                    String plural = entry.message().plural() == null ? null : forms.get(forms.size() - 1);
                    return Unit.of(entry.message(), key(entry.message()), forms.get(0), plural);
                })
                .toList();
        return new Export(entries.stream().map(Entry::message).toList(), units);
    }

    /** A key that the old template lacks gets a source that equals no other, so it is never carried unseen. */
    Export export(List<Message> messages) {
        return new Export(messages, messages.stream().map(this::unit).toList());
    }

    Optional<Warning> unknownKeys(Catalog drop) {
        List<Entry> unknown = drop.entries().stream()
                .filter(e -> e.translation().hasText() && translatedFrom(e.message()) == null)
                .toList();
        return unknown.stream()
                .findFirst()
                .map(first -> new Warning(
                        "unknown-source",
                        drop.name(),
                        first.line(),
                        name + " lacks the keys of " + unknown.size() + " translated entries, such as "
                                + Quote.of(key(first.message())) + ", so their source is unknown and none is carried"
                                + " without review. Is it the export that this drop was made from?"));
    }

    private Unit unit(Message message) {
        Unit old = translatedFrom(message);
        if (old == null) {
            return Unit.of(message, key(message), "(unknown source of " + key(message) + ")", null);
        }
        return new Unit(old.key(), old.source(), old.plural(), old.locations(), old.notes(), message.obsolete());
    }

    private @Nullable Unit translatedFrom(Message message) {
        Unit fresh = freshEntries.get(key(message));
        return fresh != null && SourceNotes.name(message, fresh.source()) ? fresh : oldEntries.get(key(message));
    }

    private static String key(Message message) {
        return message.context() == null ? message.id() : message.context() + "," + message.id();
    }
}
