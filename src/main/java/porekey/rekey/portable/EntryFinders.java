package porekey.rekey.portable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import porekey.history.DropRecord;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;

/** An {@link EntryFinder} for each export of a history that one is wanted for. */
public final class EntryFinders {
    private final History history;
    private final Map<Integer, EntryFinder> finders = new ConcurrentHashMap<>();

    public EntryFinders(History history) {
        this.history = history;
    }

    public EntryFinder of(KnownExport known) {
        return finders.computeIfAbsent(known.id(), id -> {
            Export export = known.toExport();
            return new EntryFinder(export.units(), export.twins());
        });
    }

    public EntryIdentity identify(KnownEntry entry) {
        return of(history.export(entry.export())).identify(entry.position());
    }

    /** In the latest of these drops that has it. */
    public Optional<KnownEntry> find(EntryIdentity wanted, List<DropRecord> oldestFirst) {
        for (int i = oldestFirst.size() - 1; i >= 0; i--) {
            KnownExport export = history.export(oldestFirst.get(i).export());
            OptionalInt position = of(export).find(wanted);
            if (position.isPresent()) {
                return Optional.of(export.entry(position.getAsInt()));
            }
        }
        return Optional.empty();
    }
}
