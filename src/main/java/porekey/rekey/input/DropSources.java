package porekey.rekey.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Catalog;
import porekey.formats.po.Dialect;
import porekey.formats.po.Entry;
import porekey.formats.po.Message;
import porekey.formats.po.Quote;
import porekey.formats.po.Warning;
import porekey.history.Export;
import porekey.match.Unit;

/** Finds the source that each entry of a drop was translated from. */
final class DropSources {
    /** Where an entry's source is taken from. */
    enum Origin {
        MSGID,
        DEFAULT_COMMENT,
        /** A vendor pack's comment names the template's source. */
        VENDOR_PACK,
        OLD_TEMPLATE,
        /** The msgid is a key, and there is no old template: the source is taken to be unchanged, with a warning. */
        ASSUMED,
        /** The msgid is a key that the old template lacks. */
        UNKNOWN
    }

    /** @param stated the source in the entry's own comment */
    record Found(Origin origin, @Nullable String stated) {
        static final Found IN_MSGID = new Found(Origin.MSGID, null);

        // Written out for the reason given in GettextId.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Found that && origin == that.origin && Objects.equals(stated, that.stated);
        }

        @Override
        public int hashCode() {
            return Objects.hash(origin, stated);
        }
    }

    private final @Nullable OldTemplate oldTemplate;
    // The template's entries whose msgid is a key.
    private final Map<String, Unit> keyed = new HashMap<>();

    DropSources(Export fresh, @Nullable OldTemplate oldTemplate) {
        this.oldTemplate = oldTemplate;
        fresh.units().stream().filter(Unit::idIsKey).forEach(unit -> keyed.putIfAbsent(unit.key(), unit));
    }

    /** One for each entry. */
    List<Found> find(Catalog drop, boolean allIdsAreKeys) {
        return drop.entries().stream()
                .map(entry -> find(entry, drop.dialect(), allIdsAreKeys))
                .toList();
    }

    Export export(List<Message> messages, List<Found> sources) {
        List<Unit> units = IntStream.range(0, messages.size())
                .parallel()
                .mapToObj(i -> unit(messages.get(i), sources.get(i)))
                .toList();
        return new Export(messages, units, sources.stream().anyMatch(found -> found.origin() == Origin.OLD_TEMPLATE));
    }

    /** About the translations whose source no file gives. */
    Optional<Warning> warning(Catalog drop, List<Found> sources) {
        var unsure = new ArrayList<Entry>();
        for (int i = 0; i < sources.size(); i++) {
            Origin origin = sources.get(i).origin();
            if ((origin == Origin.ASSUMED || origin == Origin.UNKNOWN)
                    && drop.entries().get(i).translation().hasText()) {
                unsure.add(drop.entries().get(i));
            }
        }
        if (unsure.isEmpty()) {
            return Optional.empty();
        }
        int line = unsure.get(0).line();
        String entries = unsure.size() + " translated entries, such as "
                + Quote.of(KeysAsIds.key(unsure.get(0).message()));
        return Optional.of(
                oldTemplate == null
                        ? new Warning(
                                "source-assumed",
                                drop.name(),
                                line,
                                "the msgids of " + entries + ", are keys, so a source that changed under its key goes"
                                        + " unnoticed. Give the old export's native file with --old-template.")
                        : new Warning(
                                "unknown-source",
                                drop.name(),
                                line,
                                oldTemplate.name() + " lacks the keys of " + entries + ", so their source is unknown"
                                        + " and none is carried without review. Is it the export that this drop was"
                                        + " made from?"));
    }

    private Found find(Entry entry, Dialect dialect, boolean allIdsAreKeys) {
        String stated = DefaultComment.source(entry, dialect);
        if (stated != null) {
            return new Found(Origin.DEFAULT_COMMENT, stated);
        }
        Origin origin = origin(entry.message(), allIdsAreKeys);
        return origin == Origin.MSGID ? Found.IN_MSGID : new Found(origin, null);
    }

    private Origin origin(Message message, boolean allIdsAreKeys) {
        Unit fresh = fresh(message);
        if (fresh != null && SourceNotes.name(message, fresh.source())) {
            return Origin.VENDOR_PACK;
        }
        Unit old = old(message);
        if (old != null) {
            return old.idIsKey() || hasLostItsPlace(message, old) ? Origin.OLD_TEMPLATE : Origin.MSGID;
        }
        // Any other msgid is a wording of the source, and is compared with the template's like any source.
        boolean idIsKey =
                allIdsAreKeys || KeysAsIds.isMarked(message) || (fresh != null && KeysAsIds.isSpeltAsKey(message.id()));
        if (!idIsKey) {
            return Origin.MSGID;
        } else if (oldTemplate != null) {
            return Origin.UNKNOWN;
        }
        // An obsolete entry may be from any earlier source, so it is offered and not carried.
        return message.obsolete() ? Origin.MSGID : Origin.ASSUMED;
    }

    /** Some translation tools strip the comments, which are what tells twins apart. */
    private static boolean hasLostItsPlace(Message message, Unit old) {
        return message.references().isEmpty()
                && message.notes().isEmpty()
                && !(old.locations().isEmpty() && old.notes().isEmpty())
                && old.sameSource(Unit.of(message));
    }

    private Unit unit(Message message, Found found) {
        return switch (found.origin()) {
            case MSGID -> Unit.of(message);
            case DEFAULT_COMMENT ->
                KeysAsIds.withSource(message, Objects.requireNonNull(found.stated()), message.plural());
            case VENDOR_PACK, ASSUMED -> like(fresh(message), message);
            case OLD_TEMPLATE -> like(old(message), message);
            // A source that equals no other, so that the translation is never carried unseen.
            case UNKNOWN -> KeysAsIds.keyed(message, "(unknown source of " + KeysAsIds.key(message) + ")", null);
        };
    }

    private static Unit like(@Nullable Unit known, Message message) {
        return known == null ? Unit.of(message) : known.withObsolete(message.obsolete());
    }

    private @Nullable Unit fresh(Message message) {
        return keyed.isEmpty() ? null : keyed.get(KeysAsIds.key(message));
    }

    private @Nullable Unit old(Message message) {
        return oldTemplate == null ? null : oldTemplate.find(message);
    }
}
