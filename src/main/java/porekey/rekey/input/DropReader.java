package porekey.rekey.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import porekey.intake.Limits;
import porekey.po.Catalog;
import porekey.po.Entry;
import porekey.po.Message;
import porekey.po.Refusal;
import porekey.po.Warning;
import porekey.rekey.Delivery;
import porekey.rekey.outcome.Offer;

/** Reads drops, from any thread, and gives those with equal entries one {@link Export}. */
public final class DropReader {
    private final Limits limits;
    private final Template template;
    private final @Nullable KeysAsIds oldSources;
    private final List<Export> exports = new ArrayList<>();

    public DropReader(Limits limits, Template template, @Nullable KeysAsIds oldSources) {
        this.limits = limits;
        this.template = template;
        this.oldSources = oldSources;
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
        if (keysAsIds && oldSources == null) {
            throw new Refusal(
                    "needs-old-template",
                    catalog.name(),
                    0,
                    "its msgids are keys, so it does not say which source each translation is for. Give the native"
                            + " file of the export that it was made from with --old-template.");
        }
        List<Message> messages = catalog.entries().stream().map(Entry::message).toList();
        Export export;
        if (keysAsIds && oldSources != null) {
            oldSources.unknownKeys(catalog).ifPresent(warnings::add);
            export = shared(messages, oldSources::export);
        } else {
            export = shared(messages, Export::of);
        }
        if (catalog.entries().stream().noneMatch(entry -> Offer.worthALook(entry.translation()))) {
            warnings.add(new Warning(
                    "no-translations",
                    catalog.name(),
                    0,
                    "this drop has no translations. Were the template and the drop swapped?"));
        }
        return new Drop(delivery, catalog, export, warnings);
    }

    private Export shared(List<Message> messages, Function<List<Message>, Export> maker) {
        // Built outside the lock, since it is parallel work; a second copy made meanwhile is thrown away.
        Export known = find(messages);
        return known != null ? known : register(maker.apply(messages));
    }

    private synchronized Export register(Export export) {
        Export known = find(export.messages());
        if (known == null) {
            exports.add(export);
        }
        return known == null ? export : known;
    }

    private synchronized @Nullable Export find(List<Message> messages) {
        return exports.stream()
                .filter(export ->
                        export.size() == messages.size() && export.messages().equals(messages))
                .findFirst()
                .orElse(null);
    }
}
