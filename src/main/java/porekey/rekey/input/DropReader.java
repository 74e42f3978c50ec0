package porekey.rekey.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.history.Export;
import porekey.history.Offer;
import porekey.intake.Limits;
import porekey.match.Unit;
import porekey.po.Catalog;
import porekey.po.Entry;
import porekey.po.Message;
import porekey.po.Refusal;
import porekey.po.Warning;

/** Reads drops, from any thread, and gives those with equal entries one {@link Export}. */
public final class DropReader {
    private final Limits limits;
    private final Template template;
    private final boolean hasOldTemplate;
    private final DropSources sources;
    private final List<Known> exports = new ArrayList<>();

    private record Known(Export export, List<DropSources.Found> sources) {}

    public DropReader(Limits limits, Template template, @Nullable OldTemplate oldTemplate) {
        this.limits = limits;
        this.template = template;
        hasOldTemplate = oldTemplate != null;
        sources = new DropSources(template.export(), oldTemplate);
    }

    /** For the project's own outputs. Where their msgids are keys, their sources are those of the last build. */
    public static DropReader ofOutputs(Limits limits, Template template, Export lastBuild) {
        boolean keyed = template.keysAsIds() || lastBuild.units().stream().anyMatch(Unit::idIsKey);
        return new DropReader(limits, template, keyed ? new OldTemplate("the last build", lastBuild) : null);
    }

    /** Remembers only this drop's export for the next, so that many drops take the memory of one. */
    public Drop readAlone(Delivery delivery) {
        Drop drop = read(delivery);
        synchronized (this) {
            exports.subList(0, exports.size() - 1).clear();
        }
        return drop;
    }

    public Drop read(Delivery delivery) {
        return from(delivery, delivery.file().catalog(delivery.encoding(), limits));
    }

    public Drop from(Delivery delivery, Catalog catalog) {
        var warnings = new ArrayList<Warning>();
        // A drop from before the project went over to keys as ids has a msgctxt for each key that the template has as
        // msgid.
        boolean bilingual =
                catalog.entries().stream().allMatch(entry -> entry.message().context() != null)
                        && template.live().get(0).message().context() == null;
        boolean keysAsIds = catalog.header().keysAsIds() || (template.keysAsIds() && !bilingual);
        if (keysAsIds && !hasOldTemplate) {
            throw new Refusal(
                    "needs-old-template",
                    catalog.name(),
                    0,
                    "its msgids are keys, so it does not say which source each translation is for. Give the native"
                            + " file of the export that it was made from with --old-template.");
        }
        List<Message> messages = catalog.entries().stream().map(Entry::message).toList();
        List<DropSources.Found> found = sources.find(catalog, keysAsIds);
        sources.warning(catalog, found).ifPresent(warnings::add);
        Export export = shared(messages, found);
        if (catalog.entries().stream().noneMatch(entry -> Offer.worthALook(entry.translation()))) {
            warnings.add(new Warning(
                    "no-translations",
                    catalog.name(),
                    0,
                    "this drop has no translations. Were the template and the drop swapped?"));
        }
        var drop = new Drop(delivery, catalog, export, warnings);
        return delivery.editedOutput() ? drop.withoutObsoleteEntries() : drop;
    }

    private Export shared(List<Message> messages, List<DropSources.Found> found) {
        // Built outside the lock, since it is parallel work; a second copy made meanwhile is thrown away.
        Export known = find(messages, found);
        return known != null ? known : register(sources.export(messages, found), found);
    }

    private synchronized Export register(Export export, List<DropSources.Found> found) {
        Export known = find(export.messages(), found);
        if (known == null) {
            exports.add(new Known(export, found));
        }
        return known == null ? export : known;
    }

    private synchronized @Nullable Export find(List<Message> messages, List<DropSources.Found> found) {
        return exports.stream()
                .filter(known -> known.export().size() == messages.size()
                        && known.export().messages().equals(messages)
                        && known.sources().equals(found))
                .map(Known::export)
                .findFirst()
                .orElse(null);
    }
}
