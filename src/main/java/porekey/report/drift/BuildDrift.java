package porekey.report.drift;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.match.Unit;
import porekey.rekey.Result;

/**
 * The drift of a run's build from the build before it.
 *
 * @param builds how many builds, up to this one, were compared with their forerunners; 0 for a project's first
 * @param recurring the assets whose keys changed in this build and in others of those, the most frequent first
 */
public record BuildDrift(Drift drift, int builds, List<Recurring> recurring) {
    private static final int MOST_BUILDS = 5;
    private static final Map<Result, BuildDrift> BY_RUN = Collections.synchronizedMap(new WeakHashMap<>());

    /** An asset, and how many of the builds changed its keys. */
    public record Recurring(String asset, int builds) {}

    /** No decision changes it, so it is kept for as long as the run is loaded. */
    public static BuildDrift of(Result result) {
        BuildDrift known = BY_RUN.get(result.first());
        if (known == null) {
            known = of(latestBuilds(result.history(), result.outline().upload()));
            BY_RUN.put(result.first(), known);
        }
        return known;
    }

    private static BuildDrift of(List<KnownExport> newestFirst) {
        int builds = newestFirst.size() - 1;
        Drift drift = builds == 0 ? Drift.NONE : between(newestFirst.get(1), newestFirst.get(0));
        var times = new HashMap<String, Integer>();
        drift.assets().forEach(asset -> times.put(asset.name(), 1));
        times.remove(Assets.NO_LOCATION);
        for (int age = 1; age < builds && !times.isEmpty(); age++) {
            between(newestFirst.get(age + 1), newestFirst.get(age))
                    .assets()
                    .forEach(asset -> times.computeIfPresent(asset.name(), (name, count) -> count + 1));
        }
        return new BuildDrift(
                drift,
                builds,
                times.entrySet().stream()
                        .filter(each -> each.getValue() > 1)
                        .map(each -> new Recurring(each.getKey(), each.getValue()))
                        .sorted(Comparator.comparingInt(Recurring::builds)
                                .reversed()
                                .thenComparing(Recurring::asset))
                        .toList());
    }

    /** An upload that brought only drops has the build of the one before. */
    private static List<KnownExport> latestBuilds(History history, int upload) {
        var builds = new ArrayList<KnownExport>();
        for (int number = upload; number > 0 && builds.size() <= MOST_BUILDS; number--) {
            int id = history.upload(number).build();
            if (builds.isEmpty() || builds.get(builds.size() - 1).id() != id) {
                builds.add(history.export(id));
            }
        }
        return builds;
    }

    private static Drift between(KnownExport old, KnownExport fresh) {
        return Drift.between(notShared(old, fresh), notShared(fresh, old));
    }

    /** Most entries are the very same in both builds, and have no part in the count. */
    private static List<Unit> notShared(KnownExport build, KnownExport other) {
        var shared = new BitSet();
        other.entries().forEach(entry -> shared.set(entry.id()));
        return build.entries().stream()
                .filter(entry -> !shared.get(entry.id()))
                .map(KnownEntry::unit)
                .toList();
    }
}
