package porekey.rekey.merge;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.match.Twins;
import porekey.po.Catalog;
import porekey.po.Entry;
import porekey.po.Header;
import porekey.po.Refusal;
import porekey.po.Translation;
import porekey.po.Warning;
import porekey.rekey.input.StatedSources;

/** One of the three versions of the catalog. */
record Side(Header header, List<Variant> live, List<Variant> obsolete) {
    private static final Set<String> NOTHING_IN_IT = Set.of("empty-file", "no-entries");

    /**
     * It is empty if both branches added the file. After criss-cross merges Git makes one up that may hold conflict
     * markers; entries that cannot be read then have no base.
     */
    static Side base(InputFile file, Limits limits) {
        try {
            return of(file.catalog(null, limits), false);
        } catch (Refusal refusal) {
            if (NOTHING_IN_IT.contains(refusal.problem().code())) {
                return new Side(Header.NONE, List.of(), List.of());
            }
            throw refusal;
        }
    }

    /** Throws a {@link Refusal} if it is damaged: a merge would pass our best reading off as sound. */
    static Side branch(Catalog catalog, boolean ours) {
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

    private static Side of(Catalog catalog, boolean ours) {
        Map<Boolean, List<Variant>> byObsolete = catalog.entries().stream()
                .filter(entry -> entry.translation().damage() == null)
                .map(entry -> new Variant(
                        entry.message(),
                        entry.translation(),
                        StatedSources.unit(entry, catalog.dialect()),
                        ours ? entry : null))
                .collect(Collectors.partitioningBy(each -> each.message().obsolete()));
        return new Side(
                catalog.header(), byObsolete.getOrDefault(false, List.of()), byObsolete.getOrDefault(true, List.of()));
    }

    Twins twins() {
        return new Twins(live.stream().map(Variant::unit).toList());
    }
}
