package porekey.rekey.input;

import java.util.HashSet;
import java.util.List;
import porekey.formats.po.Catalog;
import porekey.formats.po.Entry;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;
import porekey.history.Export;
import porekey.intake.Language;
import porekey.intake.Limits;
import porekey.layout.PlacedFile;
import porekey.layout.Placement;
import porekey.match.Unit;

/** One catalog's fresh export. */
public final class TemplateFile {
    private final Placement placement;
    private final Catalog catalog;
    private final List<Entry> live;
    private final Language language;
    private final boolean keysAsIds;
    private final Export export;

    /** Throws a {@link Refusal} if it is not sound. */
    TemplateFile(PlacedFile file, boolean hasOldTemplate, Limits limits) {
        placement = file.placement();
        catalog = file.file().catalog(null, limits);
        refuseDamage(catalog);
        live = catalog.entries().stream().filter(e -> !e.message().obsolete()).toList();
        if (live.isEmpty()) {
            throw new Refusal(
                    "empty-template",
                    catalog.name(),
                    0,
                    "the template has no entries but obsolete ones. Export it again.");
        }
        language = Language.of(catalog.header(), file.file().path(), file.file().name());
        var sources = new TemplateSources(catalog, live, hasOldTemplate);
        keysAsIds = sources.allIdsAreKeys();
        export = sources.export().in(placement.catalog());
    }

    /** An entry that is misread here would be missing from the game, so there is no best reading. */
    static void refuseDamage(Catalog catalog) {
        for (Warning warning : catalog.warnings()) {
            if (warning.code().equals("cut-short")) {
                throw new Refusal(
                        "damaged-template",
                        catalog.name(),
                        warning.line(),
                        "the file is cut short here, so entries are missing. Export the template again.");
            }
        }
        for (Entry entry : catalog.entries()) {
            Translation.Damage damage = entry.translation().damage();
            if (damage != null && !entry.message().obsolete()) {
                String cause = damage.cause().endsWith(".") ? damage.cause() : damage.cause() + ".";
                throw new Refusal(
                        "damaged-template",
                        catalog.name(),
                        damage.line(),
                        cause + " A template must be sound: mend this line, or export it again.");
            }
        }
    }

    /** The catalog's; empty for the one unnamed template. */
    public String name() {
        return placement.catalog();
    }

    public Placement placement() {
        return placement;
    }

    public Catalog catalog() {
        return catalog;
    }

    public List<Entry> live() {
        return live;
    }

    /** Whether every msgid is a key. Where only some are, their units say so. */
    public boolean keysAsIds() {
        return keysAsIds;
    }

    /** Whether the msgids are spelt as keys, though nothing says that they are or gives their sources. */
    public boolean idsLookLikeKeys() {
        return KeysAsIds.seemsSo(live)
                && export.units().stream().noneMatch(Unit::idIsKey)
                && export.messages().stream().noneMatch(KeysAsIds::isMarked);
    }

    Language language() {
        return language;
    }

    Export export() {
        return export;
    }

    /** Entries that stand twice make gettext reject the output, and a game read only one of them. */
    List<Warning> duplicates() {
        var seen = new HashSet<GettextId>(live.size() * 4 / 3 + 1);
        return live.stream()
                .filter(entry -> !seen.add(GettextId.of(entry.message())))
                .map(entry -> new Warning(
                        "duplicate-entry",
                        catalog.name(),
                        entry.line(),
                        Quote.of(entry.message().key()) + " stands twice in the template, and so in each output."))
                .toList();
    }
}
