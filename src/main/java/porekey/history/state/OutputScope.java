package porekey.history.state;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Comparison;
import porekey.history.DeliveredText;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.history.Output;
import porekey.history.StringLink;

/** The part of a history that one output of one run sees. */
public final class OutputScope {
    private final History history;
    private final Output output;
    private final int upload;
    private final List<DropRecord> drops;
    private final List<DropRecord> deliveries;
    /** The deliveries of the latest upload, newest first, with those that were linked as one export together. */
    private final List<List<DropRecord>> latestUpload;

    private final BitSet visible = new BitSet();
    private final BitSet exports = new BitSet();
    private final Map<Integer, KnownExport.Positions> positions = new ConcurrentHashMap<>();

    private OutputScope(History history, int output, int upload, Predicate<DropRecord> seen) {
        this.history = history;
        this.output = history.output(output);
        this.upload = upload;
        drops = this.output.drops().stream().filter(seen).toList();
        deliveries = drops.stream().filter(DropRecord::isDelivery).toList();
        var byExport = new LinkedHashMap<Integer, List<DropRecord>>();
        for (int i = deliveries.size() - 1;
                i >= 0
                        && deliveries.get(i).upload()
                                == deliveries.get(deliveries.size() - 1).upload();
                i--) {
            byExport.computeIfAbsent(deliveries.get(i).linkedAs(), export -> new ArrayList<>())
                    .add(deliveries.get(i));
        }
        latestUpload = List.copyOf(byExport.values());
        for (DropRecord drop : drops) {
            visible.set(drop.id());
            exports.set(drop.linkedAs());
        }
    }

    /** All that the project kept for the output at that upload. */
    public static OutputScope stored(History history, int output, int upload) {
        return new OutputScope(history, output, upload, drop -> history.keeps(drop, upload));
    }

    /** The files of that upload alone. */
    public static OutputScope ownFiles(History history, int output, int upload) {
        return new OutputScope(history, output, upload, drop -> drop.upload() == upload);
    }

    public History history() {
        return history;
    }

    public Output output() {
        return output;
    }

    public int upload() {
        return upload;
    }

    /** The translators' files, oldest first. */
    public List<DropRecord> deliveries() {
        return deliveries;
    }

    boolean sees(DropRecord drop) {
        return visible.get(drop.id());
    }

    /** Whether the drop is of the first upload in sight, and so has no base. */
    boolean isFirst(DropRecord drop) {
        return !drops.isEmpty() && drop.upload() <= drops.get(0).upload();
    }

    /** The version's texts, oldest first. One from a drop that is out of sight counts if a drop in sight had it too. */
    List<ArrivedText> arrivals(int version) {
        DeliveredText latest = output.latest(version);
        if (latest == null) {
            return List.of();
        } else if (latest.earlier() == null && visible.get(latest.drop().id())) {
            return List.of(ArrivedText.of(latest));
        }
        var arrivals = new ArrayList<ArrivedText>(2);
        int next = Integer.MAX_VALUE;
        for (DeliveredText text = latest; text != null; text = text.earlier()) {
            if (visible.get(text.drop().id())) {
                arrivals.add(ArrivedText.of(text));
            } else if (text.drop().upload() <= upload && text.drop().kind() != DropRecord.Kind.UPGRADE) {
                DropRecord repeater = repeater(text, next, arrivals);
                if (repeater != null) {
                    arrivals.add(repeated(text, repeater));
                }
            }
            next = text.drop().id();
        }
        Collections.reverse(arrivals);
        return arrivals;
    }

    /** The offer under the key that it has in the latest drop, if that repeats it. */
    OfferedText asLastDelivered(OfferedText offer) {
        DropRecord last = deliveries.isEmpty() ? null : deliveries.get(deliveries.size() - 1);
        if (last == null || offer.upload() >= last.upload() || offer.fromTemplate()) {
            return offer;
        }
        KnownEntry entry = entryIn(last, offer.version());
        DeliveredText text = output.latest(offer.version());
        while (text != null && text.drop().id() > last.id()) {
            text = text.earlier();
        }
        return entry == null
                        || entry.equals(offer.known())
                        || text == null
                        || !text.offer().sameText(offer)
                ? offer
                : new OfferedText(entry, offer.translation(), offer.drop(), offer.line());
    }

    /** The versions whose text may be an obsolete entry's: it came in one, or the latest drop repeats it in one. */
    BitSet mayBeObsolete() {
        BitSet versions = output.obsoleteVersions();
        KnownExport last = deliveries.isEmpty()
                ? null
                : history.export(deliveries.get(deliveries.size() - 1).export());
        if (last != null && !last.isBuild()) {
            last.entries().stream()
                    .filter(entry -> entry.unit().obsolete())
                    .forEach(entry -> versions.set(entry.version()));
        }
        return versions;
    }

    /** The upload of the oldest build that a drop since then may be made from. One that is spelt like no build may be of any. */
    int oldestBuildDeliveredSince(int since) {
        int oldest = Integer.MAX_VALUE;
        for (int i = deliveries.size() - 1; i >= 0 && deliveries.get(i).upload() >= since; i--) {
            KnownExport export = history.export(deliveries.get(i).export());
            oldest = Math.min(oldest, export.isBuild() ? export.upload() : 0);
        }
        return oldest;
    }

    /** The version's entry in the drops of the latest upload, with no text. */
    public @Nullable OfferedText leftEmpty(int version) {
        for (List<DropRecord> files : latestUpload) {
            // One look spares that at each of a language's many catalogs.
            if (hasIn(files.get(0).linkedAs(), version)) {
                for (DropRecord drop : files) {
                    KnownEntry entry = entryIn(drop, version);
                    if (entry != null) {
                        return new OfferedText(entry, Translation.of(List.of()), drop, 0);
                    }
                }
            }
        }
        return null;
    }

    /**
     * The latest link from each export that has a say here, oldest first. Every build has, and the export of a drop in
     * sight: what another language's old file lacked says nothing of this one.
     */
    public List<StringLink> links(int version) {
        return heard(history.links(version));
    }

    /** The same, less the renames from build to build. */
    List<StringLink> linksToRead(int version) {
        return heard(history.linksToRead(version));
    }

    /** Of those, the ones from a build, all of which are unsure. */
    List<StringLink> linksBetweenBuilds(int version) {
        List<StringLink> links = linksToRead(version);
        return links.isEmpty() || (links.size() == 1 && isBetweenBuilds(links.get(0)))
                ? links
                : links.stream().filter(this::isBetweenBuilds).toList();
    }

    private List<StringLink> heard(List<StringLink> all) {
        if (all.size() < 2) {
            return all.isEmpty() || hears(all.get(0)) ? all : List.of();
        }
        var latest = new LinkedHashMap<Integer, StringLink>();
        for (StringLink link : all) {
            if (hears(link)) {
                latest.put(history.comparison(link).oldExport(), link);
            }
        }
        return List.copyOf(latest.values());
    }

    /** Whether a build brought the version as one that may be a string of the build before. */
    boolean isLinkedToAnEarlierBuild(int version) {
        for (StringLink link : history.linksToRead(version)) {
            if (isBetweenBuilds(link) && hears(link)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the link only offers other strings of its build, from a drop that lacks the version. If another drop had
     * the version and left it empty, that stands.
     */
    boolean isOverruledByAnEmptyEntry(StringLink link) {
        if (link.twins().isEmpty() || deliveries.size() < 2 || isBetweenBuilds(link)) {
            return false;
        }
        int build = history.comparison(link).build();
        return link.link().candidates().stream()
                        .allMatch(each -> hasIn(build, history.entry(each.old()).version()))
                && deliveries.stream().anyMatch(drop -> hasIn(drop.linkedAs(), link.version()))
                && lastText(link.version(), Integer.MAX_VALUE) == null;
    }

    /** Whether the link is between two builds, and not from a drop. */
    public boolean isBetweenBuilds(StringLink link) {
        return history.export(history.comparison(link).oldExport()).isBuild();
    }

    private boolean hears(StringLink link) {
        Comparison comparison = history.comparison(link);
        return comparison.upload() <= upload && (exports.get(comparison.oldExport()) || isBetweenBuilds(link));
    }

    private @Nullable DropRecord repeater(DeliveredText text, int nextDrop, List<ArrivedText> later) {
        for (DropRecord drop : drops) {
            if (drop.id() > text.drop().id()
                    && drop.id() < nextDrop
                    && drop.canRepeat(text.drop())
                    && entryIn(drop, text.offer().version()) != null) {
                return drop;
            }
        }
        for (ArrivedText each : later) {
            if (each.drop().canRepeat(text.drop())
                    && Forms.identical(each.offer().translation(), text.translation())) {
                return each.drop();
            }
        }
        return null;
    }

    private ArrivedText repeated(DeliveredText text, DropRecord by) {
        OfferedText first = text.offer();
        KnownEntry entry = Objects.requireNonNullElse(entryIn(by, first.version()), first.known());
        return new ArrivedText(
                first.upload(), new OfferedText(entry, first.translation(), by, first.line()), text.base(), null);
    }

    /** Whether the offer's drop had that version too, and so told the two apart. */
    boolean cameWith(OfferedText offer, int version) {
        DropRecord drop = offer.drop();
        return drop != null && hasIn(drop.export(), version);
    }

    /** The version's last text up to that drop, even one that only repeated its base. */
    public @Nullable OfferedText lastText(int version, int drop) {
        OfferedText last = null;
        for (ArrivedText arrival : arrivals(version)) {
            last = arrival.drop().id() <= drop
                            && arrival.drop().isDelivery()
                            && arrival.offer().worthALook()
                    ? arrival.offer()
                    : last;
        }
        return last;
    }

    boolean hasIn(int export, int version) {
        return positionIn(export, version) >= 0;
    }

    private @Nullable KnownEntry entryIn(DropRecord drop, int version) {
        int position = positionIn(drop.export(), version);
        return position < 0 ? null : history.export(drop.export()).entry(position);
    }

    private int positionIn(int export, int version) {
        return positions
                .computeIfAbsent(export, id -> history.export(id).positions())
                .of(version);
    }
}
