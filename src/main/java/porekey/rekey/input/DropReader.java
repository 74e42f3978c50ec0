package porekey.rekey.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import porekey.formats.po.Catalog;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.history.Export;
import porekey.history.OfferedText;
import porekey.intake.Limits;
import porekey.layout.PlacedFile;
import porekey.match.Unit;

/** Reads drops, from any thread, and gives those with equal entries one {@link Export}. */
public final class DropReader {
    private final Limits limits;
    private final Template template;
    private final Function<String, Optional<OldTemplate>> oldTemplates;
    private final Map<String, CatalogDrops> byCatalog = new ConcurrentHashMap<>();

    private DropReader(Limits limits, Template template, Function<String, Optional<OldTemplate>> oldTemplates) {
        this.limits = limits;
        this.template = template;
        this.oldTemplates = oldTemplates;
    }

    /** Throws a {@link Refusal} if an old template is not sound. */
    public static DropReader of(Limits limits, Template template, TemplateInputs inputs) {
        var read = new HashMap<PlacedFile, OldTemplate>();
        inputs.old().forEach(file -> read.put(file, new OldTemplate(file.file().catalog(null, limits))));
        return new DropReader(limits, template, catalog -> inputs.oldOf(catalog).map(read::get));
    }

    /** For the project's own outputs. Where their msgids are keys, their sources are those of the last build. */
    public static DropReader ofOutputs(Limits limits, Template template, Export lastBuild) {
        boolean keyed = template.keysAsIds() || lastBuild.units().stream().anyMatch(Unit::idIsKey);
        return new DropReader(
                limits,
                template,
                catalog ->
                        keyed ? Optional.of(new OldTemplate("the last build", lastBuild, catalog)) : Optional.empty());
    }

    /** Remembers only this drop's export for the next, so that many drops take the memory of one. */
    public Drop readAlone(Delivery delivery) {
        byCatalog.keySet().retainAll(Set.of(delivery.catalog()));
        Drop drop = read(delivery);
        byCatalog.values().forEach(CatalogDrops::keepOnlyTheLast);
        return drop;
    }

    public Drop read(Delivery delivery) {
        return from(delivery, () -> delivery.file().catalog(delivery.encoding(), limits));
    }

    /** For a file that has been parsed already, or refused. */
    Drop from(Delivery delivery, Supplier<Catalog> parsed) {
        try {
            return delivery.isLanguageOnly() ? Drop.withoutEntries(delivery) : from(delivery, parsed.get());
        } catch (Refusal refusal) {
            if (ReadResult.isEmptyCatalog(refusal, delivery.catalog())) {
                return Drop.withoutEntries(delivery);
            }
            throw refusal;
        }
    }

    public Drop from(Delivery delivery, Catalog catalog) {
        var warnings = new ArrayList<Warning>();
        Export export = byCatalog
                .computeIfAbsent(delivery.catalog(), name -> new CatalogDrops(template, name, oldTemplates.apply(name)))
                .exportOf(catalog, warnings);
        if (catalog.entries().stream().noneMatch(entry -> OfferedText.worthALook(entry.translation()))
                && delivery.catalog().isEmpty()) {
            warnings.add(new Warning(
                    "no-translations",
                    catalog.name(),
                    0,
                    "this drop has no translations. Were the template and the drop swapped?"));
        }
        var drop = new Drop(delivery, catalog, export, LostLineEnds.restored(catalog, template), warnings);
        return delivery.editedOutput() ? drop.withoutObsoleteEntries() : NativeCopy.withoutCopiedTexts(drop, template);
    }
}
