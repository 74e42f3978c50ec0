package porekey.rekey.merge;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import porekey.formats.po.Catalog;
import porekey.formats.po.Entry;
import porekey.formats.po.Header;
import porekey.formats.po.Refusal;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.match.Twins;
import porekey.rekey.input.StatedSources;

/** One of the three versions of the catalog. */
record MergeSide(Header header, List<EntryVariant> live, List<EntryVariant> obsolete) {
    private static final Set<String> NOTHING_IN_IT = Set.of("empty-file", "no-entries");

    /**
     * It is empty if both branches added the file. After criss-cross merges Git makes one up that may hold conflict
     * markers; entries that cannot be read then have no base.
     */
    static MergeSide base(InputFile file, Limits limits) {
        try {
            return of(file.catalog(null, limits), false);
        } catch (Refusal refusal) {
            if (NOTHING_IN_IT.contains(refusal.problem().code())) {
                return new MergeSide(Header.NONE, List.of(), List.of());
            }
            throw refusal;
        }
    }

    /** Throws a {@link Refusal} if it is damaged: a merge would pass our best reading off as sound. */
    static MergeSide branch(Catalog catalog, boolean ours) {
        String remedy = " Nothing is merged: mend it on its branch, and merge again.";
        for (Entry entry : catalog.entries()) {
            Translation.Damage damage = entry.translation().damage();
            if (damage != null) {
                throw new Refusal(
                        "damaged-entry",
                        catalog.name(),
                        damage.line(),
                        "damaged entry: " + damage.cause() + "." + remedy);
            }
        }
        for (Warning warning : catalog.warnings()) {
            if (warning.code().equals("cut-short")) {
                throw new Refusal(warning.code(), warning.file(), warning.line(), warning.message() + remedy);
            }
        }
        return of(catalog, ours);
    }

    private static MergeSide of(Catalog catalog, boolean ours) {
        Map<Boolean, List<EntryVariant>> byObsolete = catalog.entries().stream()
                .filter(entry -> entry.translation().damage() == null)
                .map(entry -> new EntryVariant(
                        entry.message(),
                        entry.translation(),
                        StatedSources.unit(entry, catalog.dialect()),
                        ours ? entry : null))
                .collect(Collectors.partitioningBy(each -> each.message().obsolete()));
        return new MergeSide(
                catalog.header(), byObsolete.getOrDefault(false, List.of()), byObsolete.getOrDefault(true, List.of()));
    }

    Twins twins() {
        return new Twins(live.stream().map(EntryVariant::unit).toList());
    }
}
