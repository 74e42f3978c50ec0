package porekey.history.record;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.PackMark;
import porekey.history.Comparison;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.StringLink;
import porekey.history.UploadRecord;
import porekey.match.Link;
import porekey.match.Matching;
import porekey.match.Unit;

/**
 * Gives each entry of a drop its version. The drop is matched with the build that it was made from, where the project
 * has one like it, and otherwise with the latest. What that leaves unlinked becomes a string that has left.
 */
public final class DropLinker {
    private final History history;
    private final Comparer comparer;
    private final int upload;
    private final KnownExport current;
    private final Export currentExport;
    private final BitSet builds = new BitSet();
    private final String rules;

    /** A drop's export in the history, and what the matcher found, if it was asked. */
    public record Linked(KnownExport export, List<Matching> matchings) {}

    private record Matched(KnownExport build, Matching matching, List<Link> links, boolean leftoversOnly) {}

    /** @param edited whether the drops have the native culture's edits as their sources */
    public DropLinker(History history, Comparer comparer, Export template, boolean edited) {
        this.history = history;
        this.comparer = comparer;
        upload = history.lastUpload();
        history.uploads().forEach(each -> builds.set(edited ? each.editedBuild() : each.build()));
        UploadRecord latest = history.upload(upload);
        current = history.export(edited ? latest.editedBuild() : latest.build());
        currentExport = template;
        rules = comparer.rules();
    }

    /**
     * Links one drop.
     *
     * @param sourceless the positions of damaged entries that have lost their source
     * @param marks by position, where it is a returned pack
     */
    public Linked link(Export drop, BitSet sourceless, Map<Integer, PackMark> marks) {
        Map<Integer, KnownEntry> packed = PackedEntries.find(history, drop, marks);
        if (!packed.isEmpty() && packed.size() == drop.size()) {
            return new Linked(history.addExport(upload, false, List.copyOf(packed.values())), List.of());
        }
        KnownExport same = equalExport(drop);
        if (same != null) {
            return new Linked(same, List.of());
        }
        int entriesBefore = history.entries().size();
        var draft = new ExportDraft(history, drop);
        var known = new KnownTwins(history, draft, drop);
        packed.forEach(known::assignPacked);
        KnownExport nearest = nearestBuild(draft, drop);
        var matched = new ArrayList<Matched>();
        matched.add(match(draft, drop, nearest, known, sourceless, false));
        if (!nearest.equals(current) && known.hasLiveStrangers(current)) {
            matched.add(match(draft, drop, current, known, sourceless, true));
        }
        BitSet leftovers = known.assignLeftovers(nearest, editedFrom(matched));
        KnownExport export = draft.finish(upload, false);
        matched.forEach(each -> record(export, drop, each, known, leftovers, entriesBefore));
        return new Linked(export, matched.stream().map(Matched::matching).toList());
    }

    private @Nullable KnownExport equalExport(Export drop) {
        var usable = (BitSet) builds.clone();
        for (Comparison comparison : history.comparisons()) {
            boolean isDrop = !history.export(comparison.oldExport()).isBuild();
            if (isDrop
                    && builds.get(comparison.build())
                    && history.export(comparison.oldExport()).upload() == comparison.upload()
                    && comparison.rules().equals(rules)) {
                usable.set(comparison.oldExport());
            }
        }
        for (int id = usable.length() - 1; id >= 0; id = usable.previousSetBit(id - 1)) {
            if (history.export(id).isSpeltAs(drop)) {
                return history.export(id);
            }
        }
        return null;
    }

    /** The one with most of the drop's keys and sources, then of its places; of equals the latest. */
    private KnownExport nearestBuild(ExportDraft draft, Export drop) {
        if (builds.cardinality() == 1) {
            return current;
        }
        var points = new byte[history.entries().size()];
        int live = 0;
        for (int i = 0; i < drop.size(); i++) {
            Unit unit = drop.unit(i);
            if (!unit.obsolete()) {
                live++;
                draft.known(i)
                        .forEach(entry -> points[entry.id()] =
                                (byte) (entry.unit().locations().equals(unit.locations()) ? 3 : 2));
            }
        }
        ToIntFunction<KnownExport> likeness = build ->
                build.entries().stream().mapToInt(entry -> points[entry.id()]).sum();
        KnownExport nearest = current;
        // Less than about half of the drop is no likeness.
        int most = Math.max(likeness.applyAsInt(current), live);
        for (int id = builds.length() - 1; id >= 0; id = builds.previousSetBit(id - 1)) {
            int own = likeness.applyAsInt(history.export(id));
            if (own > most) {
                most = own;
                nearest = history.export(id);
            }
        }
        return nearest;
    }

    private Matched match(
            ExportDraft draft,
            Export drop,
            KnownExport build,
            KnownTwins known,
            BitSet sourceless,
            boolean leftoversOnly) {
        Export fresh = build.equals(current) ? currentExport : build.toExport();
        Matching matching = comparer.compare(drop, fresh);
        List<Link> links = sourceless.isEmpty()
                ? matching.links()
                : SourcelessEntries.linked(matching.links(), drop, fresh, sourceless);
        if (!leftoversOnly) {
            known.assignThoseKnownBetter(build, fresh);
        }
        for (int item = 0; item < links.size(); item++) {
            Link link = links.get(item);
            if (LinkTranslator.isSure(link)
                    && !sourceless.get(LinkTranslator.best(link))
                    && !wasNeverInItsCatalog(build.entry(item), draft, drop, LinkTranslator.best(link))) {
                draft.assign(LinkTranslator.best(link), build.entry(item).version());
            }
        }
        return new Matched(build, matching, links, leftoversOnly);
    }

    /**
     * A drop of some catalogs lacks the others' old entries, so their strings all look as if they had moved there. One
     * that the project knew before, and never in the drop's catalog, may at most borrow the text.
     */
    private boolean wasNeverInItsCatalog(KnownEntry entry, ExportDraft draft, Export drop, int position) {

        return entry.unit().isInAnotherCatalogThan(drop.unit(position))
                && history.firstEntry(entry.version()).unit().isInAnotherCatalogThan(drop.unit(position))
                && history.export(history.firstEntry(entry.version()).export()).upload() < upload
                && draft.known(position).stream().noneMatch(known -> known.version() == entry.version());
    }

    /** By position in the drop, the string that an entry was clearly edited into. */
    private Map<Integer, Integer> editedFrom(List<Matched> matched) {
        var strings = new HashMap<Integer, Integer>();
        for (Matched each : matched) {
            for (int item = 0; item < each.links().size(); item++) {
                Link link = each.links().get(item);
                if (LinkTranslator.isClearEdit(link)) {
                    strings.putIfAbsent(
                            LinkTranslator.best(link),
                            history.stringOf(each.build().entry(item).version()));
                }
            }
        }
        return strings;
    }

    private void record(
            KnownExport export, Export drop, Matched matched, KnownTwins known, BitSet leftovers, int entriesBefore) {
        int id = history.comparisons().size();
        var translator = new LinkTranslator(export.entries(), drop, id);
        IntFunction<Optional<StringLink>> worthKeeping = item -> {
            Link link = matched.links().get(item);
            if (link.verdict() == Link.Verdict.NONE) {
                return Optional.empty();
            }
            KnownEntry entry = matched.build().entry(item);
            int best = LinkTranslator.best(link);
            KnownEntry old = export.entry(best);
            boolean isNews;
            if (LinkTranslator.isSure(link) && old.version() == entry.version()) {
                isNews = matched.leftoversOnly()
                        ? old.id() >= entriesBefore
                        : !old.equals(entry) || newlyHoldsBack(link, export, entriesBefore);
            } else if (LinkTranslator.isSure(link) && known.isKnownBetter(best)) {
                // The drop lacks twins that the project knows, so the earlier doubt stands.
                return earlierLink(entry.version(), old.version(), id);
            } else {
                isNews = !matched.leftoversOnly() || leftovers.get(best);
            }
            return isNews ? Optional.of(translator.translate(entry, link)) : Optional.empty();
        };
        List<StringLink> links = IntStream.range(0, matched.links().size())
                .parallel()
                .mapToObj(worthKeeping)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .toList();
        history.add(new Comparison(id, upload, export.id(), matched.build().id(), rules, links));
    }

    private boolean newlyHoldsBack(Link link, KnownExport export, int entriesBefore) {
        return link.candidates().stream()
                .map(each -> export.entry(each.old()))
                .anyMatch(each -> each.unit().obsolete()
                        && history.firstEntry(each.version()).id() >= entriesBefore);
    }

    private Optional<StringLink> earlierLink(int version, int candidate, int comparison) {
        return history.links(version).stream()
                .filter(link -> !link.isSure())
                .filter(link -> link.link().candidates().stream()
                        .anyMatch(each -> history.entry(each.old()).version() == candidate))
                .reduce((earlier, later) -> later)
                .map(link -> new StringLink(comparison, version, link.link(), new ArrayList<>(link.twins())));
    }
}
