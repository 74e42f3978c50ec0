package porekey.history.record;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import porekey.history.DeliveredText;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.Offer;
import porekey.history.Output;
import porekey.history.state.Moment;
import porekey.history.state.Timeline;
import porekey.po.Translation;

/**
 * Finds what a drop was made from: the nearest of its output's earlier states and earlier drops. The distance is the
 * number of its entries that differ, and of equals the oldest counts.
 *
 * <p>It walks each entry's own changes once and sums their effect on the distance by moment, so it costs the drop's
 * size and not that times the project's age.
 */
final class BaseFinder {
    /** A drop as it came stands before the state that its upload led to. */
    private static final long AS_IT_CAME = Long.MIN_VALUE;

    /**
     * What it adds to a base's distance that the drop has a text which reached the project only afterwards. A translator
     * may well go back to an old text, but seldom writes by chance what another has just written.
     */
    private static final int FROM_THE_FUTURE = 8;

    private final Output output;
    private final Timeline timeline;
    private final int lastUpload;

    /**
     * @param upload the one that it came with or stood after
     * @param texts by version; null for none
     */
    record Base(int upload, IntFunction<@Nullable Translation> texts) {
        static final Base NONE = new Base(Integer.MAX_VALUE, version -> null);

        @Nullable
        Translation of(int version) {
            return texts.apply(version);
        }
    }

    BaseFinder(Output output, Timeline timeline, int lastUpload) {
        this.output = output;
        this.timeline = timeline;
        this.lastUpload = lastUpload;
    }

    Base latestState() {
        return new Base(lastUpload, version -> timeline.at(new Moment(lastUpload, Long.MAX_VALUE), version));
    }

    Base nearest(KnownExport export, List<Translation> texts) {
        List<DropRecord> earlier = output.drops().stream()
                .filter(drop -> drop.upload() <= lastUpload)
                .toList();
        if (earlier.isEmpty()) {
            return Base.NONE;
        }
        var first = new Moment(earlier.get(0).upload(), 0);
        var states = new TreeMap<>(Map.of(first, 0));
        var drops = new TreeMap<Moment, Integer>();
        var foresight = new TreeMap<Moment, Integer>();
        earlier.forEach(drop -> drops.put(momentOf(drop), 0));
        for (int i = 0; i < export.size(); i++) {
            int version = export.entry(i).version();
            if (timeline.wasAmongTwins(version)) {
                // Whoever is sent it empty may well write what a twin has, whatever their base.
                continue;
            }
            Translation text = texts.get(i);
            List<Timeline.Step> steps = timeline.steps(version);
            Moment introduced = steps.stream()
                    .filter(step -> step.text() != null && distance(text, step.text()) == 0)
                    .map(Timeline.Step::from)
                    .findFirst()
                    .orElse(first);
            if (introduced.compareTo(first) > 0 && cameUnderItsKey(export.entry(i), introduced)) {
                var arrival =
                        new Moment(introduced.upload(), introduced.batch() == 0 ? AS_IT_CAME : introduced.batch());
                foresight.merge(arrival, FROM_THE_FUTURE, Integer::sum);
            }
            int before = distance(text, null);
            for (Timeline.Step step : steps) {
                // Whoever sent a rival keeps it in their own copy.
                int after = step.rivals().stream().anyMatch(rival -> distance(text, rival.translation()) == 0)
                        ? 0
                        : distance(text, step.text());
                if (after != before) {
                    states.merge(step.from().compareTo(first) < 0 ? first : step.from(), after - before, Integer::sum);
                }
                before = after;
            }
            for (DeliveredText each = latestBefore(version, Integer.MAX_VALUE); each != null; each = each.earlier()) {
                DeliveredText previous = each.earlier();
                int change = distance(text, each.translation())
                        - distance(text, previous == null ? null : previous.translation());
                if (change != 0) {
                    drops.merge(momentOf(each.drop()), change, Integer::sum);
                }
            }
        }
        Map.Entry<Moment, Integer> state = lowest(states, foresight);
        Map.Entry<Moment, Integer> drop = lowest(drops, foresight);
        int order = state.getValue().equals(drop.getValue())
                ? state.getKey().compareTo(drop.getKey())
                : state.getValue().compareTo(drop.getValue());
        if (order < 0) {
            return new Base(state.getKey().upload(), version -> timeline.at(state.getKey(), version));
        }
        int dropId = (int) (drop.getKey().batch() - AS_IT_CAME);
        return new Base(drop.getKey().upload(), version -> {
            DeliveredText had = latestBefore(version, dropId);
            // An empty entry erased nothing, so its sender is still working from what they had before.
            return had == null ? null : had.offer().worthALook() ? had.translation() : had.base();
        });
    }

    /** Under another key, or from a twin, the same text is no more than the same translator's habit. */
    private boolean cameUnderItsKey(KnownEntry entry, Moment moment) {
        DeliveredText own = latestBefore(entry.version(), Integer.MAX_VALUE);
        while (own != null && own.drop().upload() > moment.upload()) {
            own = own.earlier();
        }
        return moment.batch() > 0
                || (own != null
                        && own.drop().upload() == moment.upload()
                        && own.offer().entry().key().equals(entry.unit().key()));
    }

    private static Moment momentOf(DropRecord drop) {
        return new Moment(drop.upload(), AS_IT_CAME + drop.id());
    }

    /** What that drop had for the version, or else the last one before it that had the version at all. */
    private @Nullable DeliveredText latestBefore(int version, int dropId) {
        DeliveredText text = output.latest(version);
        while (text != null && (text.drop().id() > dropId || text.drop().upload() > lastUpload)) {
            text = text.earlier();
        }
        return text;
    }

    private static int distance(Translation text, @Nullable Translation other) {
        boolean same =
                (other == null || !Offer.worthALook(other)) ? !Offer.worthALook(text) : Forms.identical(text, other);
        return same ? 0 : 1;
    }

    /** The first moment at which the running sum is lowest. */
    private static Map.Entry<Moment, Integer> lowest(
            SortedMap<Moment, Integer> changes, SortedMap<Moment, Integer> foresight) {
        var relief = new ArrayDeque<>(foresight.entrySet());
        Map.Entry<Moment, Integer> lowest = Map.entry(changes.firstKey(), Integer.MAX_VALUE);
        int sum = 0;
        for (Map.Entry<Moment, Integer> change : changes.entrySet()) {
            sum += change.getValue();
            while (!relief.isEmpty() && relief.element().getKey().compareTo(change.getKey()) <= 0) {
                sum -= relief.remove().getValue();
            }
            lowest = sum < lowest.getValue() ? Map.entry(change.getKey(), sum) : lowest;
        }
        return lowest;
    }
}
