package porekey.rekey.merge;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Catalog;
import porekey.formats.po.CatalogWriter;
import porekey.formats.po.Entry;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.rekey.input.GettextId;

/** The merge of two branches of a catalog. It is written in the style of OURS, whose unchanged entries keep their bytes. */
public final class CatalogMerge {
    private final String name;
    private final Catalog oursFile;
    private final MergeSide base;
    private final MergeSide ours;
    private final MergeSide theirs;
    private final List<Merged> entries = new ArrayList<>();
    private final Collection<EntryVariant> obsolete;
    private final List<Warning> warnings = new ArrayList<>();

    /**
     * Throws a {@link Refusal} if a file cannot be read for sure.
     *
     * @param name what messages call the result
     */
    public CatalogMerge(
            String name,
            InputFile baseInput,
            InputFile oursInput,
            InputFile theirsInput,
            RuleSet rules,
            Limits limits) {
        this.name = name;
        oursFile = oursInput.catalog(null, limits);
        Catalog theirsFile = theirsInput.catalog(null, limits);
        base = MergeSide.base(baseInput, limits);
        ours = MergeSide.branch(oursFile, true);
        theirs = MergeSide.branch(theirsFile, false);
        warnings.addAll(oursFile.warnings());
        warnings.addAll(theirsFile.warnings());

        var ids = new EntryIds(oursFile.dialect(), List.of(base, ours, theirs));
        var merger = new EntryMerge(name, oursFile.dialect());
        List<EntryTriple> strings = EntryTriple.inOrder(base, ours, theirs, ids, rules);
        strings.forEach(string -> entries.add(merge(string, merger)));
        joinEqualIds(strings, ids, merger);
        obsolete = ObsoleteMerge.merge(base, ours, theirs, merger.heldBack(), liveIds());
        warnings.addAll(merger.warnings());
    }

    private static Merged merge(EntryTriple string, EntryMerge merger) {
        if (string.ours() != null && string.theirs() != null) {
            return merger.merge(string.base(), string.ours(), string.theirs());
        }
        EntryVariant only = Objects.requireNonNull(string.ours() == null ? string.theirs() : string.ours());
        return string.base() == null ? new Merged.Clean(only) : merger.removed(string.base(), only);
    }

    /** Where each side has brought an entry to one id, as when both added it, the two are merged with no base. */
    private void joinEqualIds(List<EntryTriple> strings, EntryIds ids, EntryMerge merger) {
        var firstWithId = new HashMap<GettextId, Integer>();
        for (int later = 0; later < entries.size(); later++) {
            if (!(entries.get(later) instanceof Merged.Clean second)) {
                continue;
            }
            GettextId id = ids.of(second.entry());
            Integer earlier = firstWithId.putIfAbsent(id, later);
            if (earlier != null && entries.get(earlier) instanceof Merged.Clean first) {
                Predicate<@Nullable EntryVariant> hadId =
                        side -> side != null && ids.of(side).equals(id);
                EntryTriple one = strings.get(earlier);
                EntryTriple other = strings.get(later);
                boolean twiceOnOneSide = (hadId.test(one.ours()) && hadId.test(other.ours()))
                        || (hadId.test(one.theirs()) && hadId.test(other.theirs()));
                if (!twiceOnOneSide) {
                    entries.set(
                            earlier,
                            hadId.test(one.ours())
                                    ? merger.merge(null, first.entry(), second.entry())
                                    : merger.merge(null, second.entry(), first.entry()));
                    entries.set(later, new Merged.Removed());
                }
            }
        }
    }

    private Set<GettextId> liveIds() {
        var ids = new HashSet<GettextId>();
        for (Merged each : entries) {
            if (each instanceof Merged.Clean clean) {
                ids.add(GettextId.of(clean.entry().message()));
            } else if (each instanceof Merged.Conflict conflict) {
                ids.add(GettextId.of(conflict.ours().message()));
                ids.add(GettextId.of(conflict.theirs().message()));
            }
        }
        return ids;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** One for each pair of markers. */
    public List<Warning> conflicts() {
        var conflicts = new ArrayList<Warning>();
        if (headersConflict()) {
            conflicts.add(new Warning("conflict", name, 0, "both sides changed the header's language or plural rule."));
        }
        for (Merged each : entries) {
            if (each instanceof Merged.Conflict conflict) {
                String key = Quote.of(conflict.ours().message().key());
                conflicts.add(
                        new Warning("conflict", name, 0, "both sides changed " + conflict.what() + " of " + key + "."));
            }
        }
        return conflicts;
    }

    private boolean headersConflict() {
        return HeaderMerge.conflicts(base.header(), ours.header(), theirs.header());
    }

    public void write(OutputStream out) throws IOException {
        CatalogWriter writer = CatalogWriter.withHeader(
                oursFile, HeaderMerge.merge(base.header(), ours.header(), theirs.header()), out);
        if (headersConflict()) {
            writer.startInConflictWith(HeaderMerge.merge(base.header(), theirs.header(), ours.header()));
        }
        for (Merged each : entries) {
            if (each instanceof Merged.Clean clean) {
                write(clean.entry(), writer);
            } else if (each instanceof Merged.Conflict both) {
                writer.appendConflict(
                        both.ours().message(),
                        both.ours().text(),
                        both.theirs().message(),
                        both.theirs().text());
            }
        }
        for (EntryVariant entry : obsolete) {
            write(entry, writer);
        }
        writer.finish();
    }

    private static void write(EntryVariant entry, CatalogWriter writer) throws IOException {
        Entry own = entry.inOurs();
        if (own != null && own.message().equals(entry.message())) {
            writer.fill(own, own.message().id(), entry.text());
        } else {
            writer.append(entry.message(), entry.text());
        }
    }
}
