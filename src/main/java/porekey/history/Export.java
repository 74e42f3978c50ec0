package porekey.history;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Message;
import porekey.match.Twins;
import porekey.match.Unit;

/** The entries of one export, without translations. Drops that were made from it share one instance. */
public final class Export {
    public static final Export EMPTY = new Export(List.of(), List.of());

    private final List<Message> messages;
    private final List<Unit> units;
    private final boolean usesOldTemplate;
    private @Nullable Twins twins;

    private @Nullable Set<String> keys;

    public Export(List<Message> messages, List<Unit> units) {
        this(messages, units, false);
    }

    public Export(List<Message> messages, List<Unit> units, boolean usesOldTemplate) {
        this.messages = messages;
        this.units = units;
        this.usesOldTemplate = usesOldTemplate;
    }

    /** The exports of several catalogs as one. */
    public static Export joined(List<Export> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        return new Export(
                parts.stream().flatMap(part -> part.messages.stream()).toList(),
                parts.stream().flatMap(part -> part.units.stream()).toList(),
                parts.stream().anyMatch(Export::usesOldTemplate));
    }

    public Export in(String catalog) {
        return catalog.isEmpty()
                ? this
                : new Export(
                        messages, units.stream().map(unit -> unit.in(catalog)).toList(), usesOldTemplate);
    }

    /** Whether the old template gave any entry its source or its place. */
    public boolean usesOldTemplate() {
        return usesOldTemplate;
    }

    public int size() {
        return units.size();
    }

    public List<Message> messages() {
        return messages;
    }

    public List<Unit> units() {
        return units;
    }

    public Unit unit(int index) {
        return units.get(index);
    }

    /** The message with its source as the msgid, which a file whose ids are keys does not have. */
    public Message withSource(int index) {
        return withSource(messages.get(index), units.get(index));
    }

    public static Message withSource(Message message, Unit unit) {
        String source = unit.source();
        return Unit.normalize(message.id()).equals(source) ? message : message.withId(source);
    }

    public synchronized Twins twins() {
        if (twins == null) {
            twins = new Twins(units);
        }
        return twins;
    }

    public synchronized boolean hasKey(String key) {
        if (keys == null) {
            keys = units.stream().map(Unit::key).collect(Collectors.toSet());
        }
        return keys.contains(key);
    }
}
