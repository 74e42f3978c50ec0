package porekey.rekey.portable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import porekey.history.Forms;
import porekey.match.Twins;
import porekey.match.Unit;
import porekey.match.place.Place;

/** Describes an entry of one export so that another can find it, and finds such an entry here, or nothing if unsure. */
public final class EntryFinder {
    private static final int SEVERAL = -1;
    private static final int NOBODY = -2;

    private final List<Unit> units;
    private final Twins twins;
    private final String fingerprint;
    private final Map<String, Map<String, Integer>> bearersBySource = new ConcurrentHashMap<>();

    public EntryFinder(List<Unit> units, Twins twins) {
        this.units = units;
        this.twins = twins;
        long hash = units.size();
        for (Unit unit : units) {
            hash = (hash + unit.key().hashCode()) * 0x9E3779B97F4A7C15L;
            hash = (hash + unit.text().hashCode()) * 0x9E3779B97F4A7C15L;
            hash = Long.rotateLeft(hash + unit.locations().hashCode() + (unit.obsolete() ? 1 : 0), 29);
        }
        fingerprint = HexFormat.of().toHexDigits(hash);
    }

    public String fingerprint() {
        return fingerprint;
    }

    public EntryIdentity identify(int position) {
        Unit unit = units.get(position);
        String neighbours = neighbours(position);
        List<EntryIdentity.Mark> marks = Arrays.stream(EntryIdentity.Mark.values())
                .filter(mark -> mark != EntryIdentity.Mark.LOCATIONS
                        || !unit.locations().isEmpty())
                .filter(mark -> twins.count(unit.text()) == 1 || bearer(mark, unit, neighbours) == position)
                .toList();
        return new EntryIdentity(
                unit.key(), unit.source(), unit.plural(), unit.locations(), neighbours, marks, fingerprint, position);
    }

    public OptionalInt find(EntryIdentity wanted) {
        Unit unit = wanted.unit();
        int position = wanted.position();
        if (wanted.export().equals(fingerprint)
                && position >= 0
                && position < units.size()
                && units.get(position).sameSource(unit)) {
            return OptionalInt.of(position);
        } else if (twins.count(unit.text()) == 0) {
            return OptionalInt.empty();
        } else if (twins.count(unit.text()) == 1 && wanted.marks().contains(EntryIdentity.Mark.SOURCE)) {
            return OptionalInt.of(twins.of(unit.text())[0]);
        }
        int byKey = vote(EntryIdentity.Mark.KEY, wanted);
        int byPlace = vote(EntryIdentity.Mark.LOCATIONS, wanted);
        // Numbered keys shift onto twins, so a key needs no second witness but must not be contradicted by one.
        int byContext = byPlace >= 0 ? byPlace : vote(EntryIdentity.Mark.NEIGHBOURS, wanted);
        if (byKey >= 0 && byContext >= 0 && byKey != byContext) {
            return OptionalInt.empty();
        }
        int found = Math.max(byKey, byContext);
        return found >= 0 ? OptionalInt.of(found) : OptionalInt.empty();
    }

    public boolean hasKeyAndSourceOf(Unit entry) {
        return bearer(EntryIdentity.Mark.KEY, entry, "") != NOBODY;
    }

    private int vote(EntryIdentity.Mark mark, EntryIdentity wanted) {
        return wanted.marks().contains(mark) ? bearer(mark, wanted.unit(), wanted.neighbours()) : NOBODY;
    }

    /** The one twin that has this mark as the unit has it. */
    private int bearer(EntryIdentity.Mark mark, Unit unit, String neighbours) {
        return bearersBySource
                .computeIfAbsent(unit.text(), this::bearers)
                .getOrDefault(value(mark, unit, neighbours), NOBODY);
    }

    private Map<String, Integer> bearers(String text) {
        var bearers = new HashMap<String, Integer>();
        for (int twin : twins.of(text)) {
            String neighbours = neighbours(twin);
            for (EntryIdentity.Mark mark : EntryIdentity.Mark.values()) {
                bearers.merge(value(mark, units.get(twin), neighbours), twin, (one, other) -> SEVERAL);
            }
        }
        return bearers;
    }

    private static String value(EntryIdentity.Mark mark, Unit unit, String neighbours) {
        return switch (mark) {
            case SOURCE -> "s";
            case KEY -> "k" + unit.key();
            // Lines move with every edit above them, and may move one twin onto another's.
            case LOCATIONS ->
                "l"
                        + unit.locations().stream()
                                .map(each -> Place.of(each).path())
                                .toList();
            case NEIGHBOURS -> "n" + neighbours;
        };
    }

    private String neighbours(int position) {
        return Forms.digest("", List.of(source(position - 1), source(position + 1)));
    }

    private String source(int position) {
        return position < 0 || position >= units.size()
                ? ""
                : units.get(position).source();
    }
}
