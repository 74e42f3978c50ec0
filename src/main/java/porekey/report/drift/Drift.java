package porekey.report.drift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import porekey.match.Unit;
import porekey.match.place.Place;
import porekey.report.WordCounter;

/**
 * The strings of a build whose key changed while their source and place held. It is counted and not matched: twins at
 * one place may be impossible to link, and they have drifted all the same.
 *
 * @param strings by asset, and then by location
 */
public record Drift(List<Changed> strings) {
    public static final Drift NONE = new Drift(List.of());

    /** One string. Among twins at one place, the old key may be that of any of them. */
    public record Changed(
            String catalog, String asset, String location, String source, String oldKey, String newKey, int words) {}

    /** The strings of one asset or folder. */
    public record Group(String name, int strings, long words) {}

    /** Lines move with every edit, so a place is its catalog and its paths. */
    private record SourceAndPlace(String catalog, String source, List<String> paths) {
        static SourceAndPlace of(Unit entry) {
            return new SourceAndPlace(
                    entry.catalog(),
                    entry.text(),
                    entry.locations().stream()
                            .map(each -> Place.of(each).path())
                            .distinct()
                            .sorted()
                            .toList());
        }
    }

    public static Drift between(List<Unit> old, List<Unit> fresh) {
        Map<SourceAndPlace, List<Unit>> before = bySourceAndPlace(old);
        var strings = new ArrayList<Changed>();
        bySourceAndPlace(fresh).forEach((where, now) -> {
            List<Unit> then = before.getOrDefault(where, List.of());
            List<Unit> left = withKeysNotIn(now, then);
            List<Unit> came = withKeysNotIn(then, now);
            for (int i = 0; i < Math.min(left.size(), came.size()); i++) {
                strings.add(changed(left.get(i), came.get(i)));
            }
        });
        strings.sort(Comparator.comparing(Changed::asset)
                .thenComparing(Changed::location)
                .thenComparing(Changed::catalog)
                .thenComparing(Changed::newKey)
                .thenComparing(Changed::source));
        return new Drift(List.copyOf(strings));
    }

    /** In plain gettext a msgctxt that is added or removed is a change of meaning, so only own keys count. */
    private static Map<SourceAndPlace, List<Unit>> bySourceAndPlace(List<Unit> entries) {
        return entries.stream().filter(Unit::hasOwnKey).collect(Collectors.groupingBy(SourceAndPlace::of));
    }

    private static List<Unit> withKeysNotIn(List<Unit> others, List<Unit> entries) {
        Set<String> keys = others.stream().map(Unit::key).collect(Collectors.toSet());
        return entries.stream()
                .filter(entry -> !keys.contains(entry.key()))
                .sorted(Comparator.comparingInt(
                        entry -> Place.of(location(entry)).line()))
                .toList();
    }

    private static Changed changed(Unit old, Unit fresh) {
        int words = WordCounter.count(fresh.source(), fresh.plural());
        return new Changed(
                fresh.catalog(), Assets.of(fresh), location(fresh), fresh.source(), old.key(), fresh.key(), words);
    }

    private static String location(Unit entry) {
        return entry.locations().isEmpty() ? "" : entry.locations().get(0);
    }

    /** The source words that a vendor would bill again, in each language. */
    public long words() {
        return strings.stream().mapToLong(Changed::words).sum();
    }

    /** Those with the most strings first. */
    public List<Group> assets() {
        return groups(Changed::asset);
    }

    public List<Group> folders() {
        return groups(string -> Assets.folder(string.asset()));
    }

    private List<Group> groups(Function<Changed, String> name) {
        return strings.stream().collect(Collectors.groupingBy(name)).entrySet().stream()
                .map(each -> new Group(each.getKey(), each.getValue().size(), new Drift(each.getValue()).words()))
                .sorted(Comparator.comparingInt(Group::strings).reversed().thenComparing(Group::name))
                .toList();
    }
}
