package porekey.history.record;

import static porekey.history.Forms.identical;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.DeliveredText;
import porekey.history.DropRecord;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.history.state.Moment;
import porekey.history.state.Timeline;

/**
 * Finds what a drop was made from: the nearest of its output's earlier states and earlier drops. The distance is the
 * number of its entries that differ, and of equals the oldest counts.
 *
 * <p>It walks each entry's own changes once and sums their effect on the distance by moment, so it costs the drop's
 * size and not that times the project's age. For one drop.
 */
final class BaseFinder {
    /** A drop as it came stands before the state that its upload led to. */
    private static final long AS_IT_CAME = Long.MIN_VALUE;
    /**
     * What it adds to a base's distance that the drop has a text which reached the project only afterwards. A translator
     * may well go back to an old text, but seldom writes by chance what another has just written.
     */
    private static final int FROM_THE_FUTURE = 8;

    private final History history;
    private final EarlierDrops earlier;
    private final Timeline timeline;
    private final Moment first;
    // By how much the distance changes at each moment.
    private final SortedMap<Moment, Integer> states = new TreeMap<>();
    private final SortedMap<Moment, Integer> drops = new TreeMap<>();
    private final SortedMap<Moment, Integer> foresight = new TreeMap<>();

    private record Candidate(Moment moment, int distance) {}

    private BaseFinder(History history, EarlierDrops earlier, Timeline timeline) {
        this.history = history;
        this.earlier = earlier;
        this.timeline = timeline;
        first = new Moment(earlier.all().get(0).upload(), 0);
        for (DropRecord drop : earlier.all()) {
            drops.put(momentOf(drop), 0);
            states.put(new Moment(drop.upload(), 0), 0);
        }
        for (int upload = first.upload() + 1; upload <= earlier.lastUpload(); upload++) {
            int build = buildOf(upload);
            boolean returned =
                    build != buildOf(upload - 1) && history.export(build).upload() < upload;
            if (returned) {
                states.put(new Moment(upload, 0), 0);
            }
        }
    }

    /** Takes one text for each entry of the export. */
    static Base nearest(
            History history, EarlierDrops earlier, Timeline timeline, KnownExport export, List<Translation> texts) {
        if (earlier.all().isEmpty()) {
            return Base.NONE;
        }
        var finder = new BaseFinder(history, earlier, timeline);
        for (int i = 0; i < export.size(); i++) {
            KnownEntry entry = export.entry(i);
            if (timeline.wasAmongTwins(entry.version())) {
                // Whoever is sent it empty may well write what a twin has, whatever their base.
                continue;
            }
            if (OfferedText.worthALook(texts.get(i))) {
                finder.measure(entry, texts.get(i));
            } else {
                finder.measureEmpty(entry);
            }
        }
        return finder.choose(export, texts);
    }

    private void measure(KnownEntry entry, Translation text) {
        Moment introduced = null;
        boolean before = false;
        for (Timeline.Step step : timeline.steps(entry.version())) {
            // Whoever sent a rival keeps it in their own copy.
            boolean same = identical(text, step.text())
                    || step.rivals().stream().anyMatch(rival -> identical(text, rival.translation()));
            if (same != before) {
                addToStates(step.from(), same ? -1 : 1);
            }
            introduced = same && introduced == null ? step.from() : introduced;
            before = same;
        }
        if (introduced != null && introduced.compareTo(first) > 0 && cameUnderItsKey(entry, introduced)) {
            var arrival = new Moment(introduced.upload(), introduced.batch() == 0 ? AS_IT_CAME : introduced.batch());
            foresight.merge(arrival, -FROM_THE_FUTURE, Integer::sum);
        }
        for (DeliveredText each = earlier.latest(entry.version()); each != null; each = each.earlier()) {
            DeliveredText previous = each.earlier();
            boolean same = identical(text, each.translation());
            if (same != (previous != null && identical(text, previous.translation()))) {
                drops.merge(momentOf(each.drop()), same ? -1 : 1, Integer::sum);
            }
        }
    }

    /** A text that was only carried over from another key is no difference, since a translator's own tool loses it. */
    private void measureEmpty(KnownEntry entry) {
        int version = entry.version();
        List<Timeline.Step> steps = timeline.steps(version);
        if (steps.isEmpty()) {
            return;
        }
        var born = new Moment(history.firstWithKey(entry).upload(), 0);
        Stream<Moment> gained = steps.stream()
                .filter(step -> step.text() != null)
                .limit(1)
                .map(Timeline.Step::from)
                .filter(moment -> moment.compareTo(born) > 0);
        Stream<Moment> filled = earlier.firstToFill(entry).stream().map(drop -> new Moment(drop.upload(), 0));
        Stream.concat(gained, filled).min(Comparator.naturalOrder()).ifPresent(moment -> addToStates(moment, 1));
        boolean before = false;
        for (DropRecord drop : earlier.withKeyOf(entry).toList()) {
            boolean differs = earlier.hadText(drop, version);
            if (differs != before) {
                drops.merge(momentOf(drop), differs ? 1 : -1, Integer::sum);
            }
            before = differs;
        }
    }

    private void addToStates(Moment moment, int change) {
        states.merge(moment.compareTo(first) < 0 ? first : moment, change, Integer::sum);
    }

    /** Under another key, or from a twin, the same text is no more than the same translator's habit. */
    private boolean cameUnderItsKey(KnownEntry entry, Moment moment) {
        DeliveredText own = earlier.latest(entry.version());
        while (own != null && own.drop().upload() > moment.upload()) {
            own = own.earlier();
        }
        return moment.batch() > 0
                || (own != null
                        && own.drop().upload() == moment.upload()
                        && own.offer().entry().key().equals(entry.unit().key()));
    }

    /** Keys are compared last, and only with the bases that their texts leave in the running. */
    private Base choose(KnownExport export, List<Translation> texts) {
        List<Candidate> candidates = candidates(states);
        candidates.addAll(candidates(drops));
        candidates.sort(Comparator.comparingInt(Candidate::distance));
        var replacedKeys = new HashMap<Integer, Integer>();
        var laterStrings = new HashMap<Integer, int[]>();
        var nearest = new TreeSet<Moment>();
        int least = Integer.MAX_VALUE;
        for (Candidate each : candidates) {
            if (each.distance() > least) {
                break;
            }
            int distance = each.distance()
                    + replacedKeys.computeIfAbsent(exportAt(each.moment()), id -> replacedKeys(export, id));
            if (each.moment().batch() < 0) {
                // Parts of one export add up, but a file from an old build continues none from a later one.
                int drop = dropId(each.moment());
                for (int i : laterStrings.computeIfAbsent(exportAt(each.moment()), id -> laterStrings(export, id))) {
                    distance += OfferedText.worthALook(texts.get(i))
                                    && identical(
                                            texts.get(i),
                                            inDrop(drop, export.entry(i).version()))
                            ? 1
                            : 0;
                }
            }
            if (distance < least) {
                least = distance;
                nearest.clear();
            }
            if (distance == least) {
                nearest.add(each.moment());
            }
        }
        Moment moment = nearest.first();
        return new Base(
                moment.upload(),
                nearest.last().upload(),
                exportAt(moment),
                version -> moment.batch() < 0 ? inDrop(dropId(moment), version) : timeline.at(moment, version),
                version -> timeline.rivalsAt(moment, version));
    }

    private List<Candidate> candidates(SortedMap<Moment, Integer> changes) {
        var relief = new ArrayDeque<>(foresight.entrySet());
        var candidates = new ArrayList<Candidate>();
        int sum = 0;
        for (Map.Entry<Moment, Integer> change : changes.entrySet()) {
            sum += change.getValue();
            while (!relief.isEmpty() && relief.element().getKey().compareTo(change.getKey()) <= 0) {
                sum += relief.remove().getValue();
            }
            candidates.add(new Candidate(change.getKey(), sum));
        }
        return candidates;
    }

    /** How many of the drop's entries have a later key there. A tool may give a file new keys, but not old ones. */
    private int replacedKeys(KnownExport export, int other) {
        int replaced = 0;
        for (KnownEntry entry : other == export.id() ? List.<KnownEntry>of() : export.entries()) {
            KnownEntry theirs = earlier.entryIn(other, entry.version());
            if (theirs != null
                    && theirs.id() > entry.id()
                    && !theirs.unit().key().equals(entry.unit().key())) {
                replaced++;
            }
        }
        return replaced;
    }

    /** The positions of the drop's entries whose versions are younger than that export. */
    private int[] laterStrings(KnownExport export, int other) {
        return IntStream.range(0, other == export.id() ? 0 : export.size())
                .filter(i -> history.firstEntry(export.entry(i).version()).export() > other)
                .toArray();
    }

    /** An empty entry erased nothing, so its sender is still working from what they had before. */
    private @Nullable Translation inDrop(int dropId, int version) {
        DeliveredText had = earlier.upTo(dropId, version);
        return had == null ? null : had.offer().worthALook() ? had.translation() : had.base();
    }

    private int exportAt(Moment moment) {
        return moment.batch() < 0 ? history.drops().get(dropId(moment)).export() : buildOf(moment.upload());
    }

    private int buildOf(int upload) {
        return history.upload(upload).editedBuild();
    }

    private static Moment momentOf(DropRecord drop) {
        return new Moment(drop.upload(), AS_IT_CAME + drop.id());
    }

    private static int dropId(Moment asItCame) {
        return (int) (asItCame.batch() - AS_IT_CAME);
    }
}
