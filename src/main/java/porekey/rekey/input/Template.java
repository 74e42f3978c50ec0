package porekey.rekey.input;

import java.util.HashSet;
import java.util.List;
import porekey.history.Export;
import porekey.history.Forms;
import porekey.intake.InputFile;
import porekey.intake.Language;
import porekey.intake.Limits;
import porekey.match.Unit;
import porekey.po.Catalog;
import porekey.po.Entry;
import porekey.po.Quote;
import porekey.po.Refusal;
import porekey.po.Translation;
import porekey.po.Warning;

/** The fresh export. Its live entries are numbered from 0, and those numbers are the ids of the review items. */
public final class Template {
    private static final Translation NO_TEXT = Translation.of(List.of(""));

    private final Catalog catalog;
    private final List<Entry> live;
    private final Language language;
    private final boolean keysAsIds;
    private final Export export;

    public Template(InputFile file, Catalog catalog, boolean hasOldTemplate) {
        refuseDamage(catalog);
        this.catalog = catalog;
        live = catalog.entries().stream().filter(e -> !e.message().obsolete()).toList();
        if (live.isEmpty()) {
            throw new Refusal(
                    "empty-template",
                    catalog.name(),
                    0,
                    "the template has no entries but obsolete ones. Export it again.");
        }
        language = Language.of(catalog.header(), file.path(), file.name());
        var sources = new TemplateSources(catalog, live, hasOldTemplate);
        keysAsIds = sources.allIdsAreKeys();
        export = sources.export();
    }

    private Template(Template other, Language language) {
        catalog = other.catalog;
        live = other.live;
        this.language = language;
        keysAsIds = other.keysAsIds;
        export = other.export;
    }

    /** So that its own translations count for no output. */
    public Template withoutLanguage() {
        return new Template(this, new Language(null, List.of()));
    }

    /** Throws a {@link Refusal} if it is not sound. */
    public static Template read(InputFile file, boolean hasOldTemplate, Limits limits) {
        return new Template(file, file.catalog(null, limits), hasOldTemplate);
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

    public Catalog catalog() {
        return catalog;
    }

    public List<Entry> live() {
        return live;
    }

    public Language language() {
        return language;
    }

    /** Its own translations count only for an output in its language. */
    public boolean sharesLanguage(Language other) {
        return language.sameAs(other);
    }

    /** Its translation of an item. Text that only repeats the source is none. */
    public Translation ownText(int item) {
        Translation own = live.get(item).translation();
        return own.hasText() && !Forms.repeatsSource(export.unit(item), own.forms()) ? own : NO_TEXT;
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

    public Export export() {
        return export;
    }

    /** Entries that stand twice make gettext reject the output, and a game read only one of them. */
    public List<Warning> duplicates() {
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
