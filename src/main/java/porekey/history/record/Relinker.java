package porekey.history.record;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import porekey.history.Comparison;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.StringLink;
import porekey.history.StringVersion;
import porekey.match.Link;
import porekey.match.Matching;

/** Under changed rules, links again whatever is still open. A sure link has made two entries one, and stays. */
public final class Relinker {
    private record Pair(int oldExport, int build) {}

    private Relinker() {}

    /** Call it once the upload is in the history, and before its drops are linked. */
    public static List<Matching> relink(History history, Comparer comparer) {
        int upload = history.lastUpload();
        KnownExport current = history.export(history.upload(upload).editedBuild());
        var matchings = new ArrayList<Matching>();
        for (Pair pair : openPairs(history, current, comparer.rules())) {
            KnownExport old = history.export(pair.oldExport());
            KnownExport build = history.export(pair.build());
            Export fresh = build.toExport();
            List<KnownEntry> entries = old.entries();
            Export oldExport = old.toExport();
            if (old.isBuild()) {
                var side = new OldSide(history, old, fresh, comparer.statedKeys(), firstVersionOf(history, build));
                entries = side.entries();
                oldExport = side.export();
            }
            Matching matching = comparer.compare(oldExport, fresh);
            matchings.add(matching);
            int id = history.comparisons().size();
            var translator = new LinkTranslator(entries, oldExport, id);
            var linked = new BitSet();
            entries.forEach(entry -> linked.set(entry.version()));
            var links = new ArrayList<StringLink>();
            for (int item = 0; item < build.size(); item++) {
                KnownEntry entry = build.entry(item);
                StringLink before = latestLink(history, entry.version(), pair);
                if (!linked.get(entry.version()) && (before == null || !before.isSure())) {
                    StringLink link =
                            translator.translate(entry, matching.links().get(item));
                    if (!link.link().equals(before == null ? Link.NONE : before.link())) {
                        links.add(link);
                    }
                }
            }
            history.add(new Comparison(id, upload, old.id(), build.id(), comparer.rules(), links));
        }
        return matchings;
    }

    /** Those that gave a string of this build an unsure link, and those that this build took part in. */
    private static Set<Pair> openPairs(History history, KnownExport current, String rules) {
        KnownExport.Positions live = current.positions();
        var pairs = new LinkedHashSet<Pair>();
        var latestRules = new HashMap<Pair, String>();
        for (Comparison comparison : history.comparisons()) {
            var pair = new Pair(comparison.oldExport(), comparison.build());
            latestRules.put(pair, comparison.rules());
            if (comparison.build() == current.id()
                    || comparison.links().stream().anyMatch(link -> !link.isSure() && live.of(link.version()) >= 0)) {
                pairs.add(pair);
            }
        }
        pairs.removeIf(pair -> rules.equals(latestRules.get(pair)));
        return pairs;
    }

    private static @Nullable StringLink latestLink(History history, int version, Pair pair) {
        return history.links(version).stream()
                .filter(link -> history.comparison(link).oldExport() == pair.oldExport())
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** Versions are numbered as they come, so all from before a build are below this. */
    private static int firstVersionOf(History history, KnownExport build) {
        return history.versions().stream()
                .mapToInt(StringVersion::id)
                .filter(version -> history.firstEntry(version).export() >= build.id())
                .findFirst()
                .orElse(history.versions().size());
    }
}
