package porekey.rekey.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Catalog;
import porekey.formats.po.Entry;
import porekey.formats.po.Message;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.history.Export;

/** Makes the exports of one catalog's drops, and one of all that have equal entries. Safe to share. */
final class CatalogDrops {
    private final String name;
    private final boolean templateHasKeysAsIds;
    private final boolean templateHasContexts;
    private final boolean hasOldTemplate;
    private final DropSources sources;
    private final List<Known> exports = new ArrayList<>();

    private record Known(Export export, List<DropSources.Found> sources) {}

    CatalogDrops(Template template, String name, Optional<OldTemplate> oldTemplate) {
        this.name = name;
        int index = template.indexOf(name);
        TemplateFile own = index < 0 ? null : template.files().get(index);
        Export fresh = own == null ? template.export() : own.export();
        templateHasKeysAsIds = own == null ? template.keysAsIds() : own.keysAsIds();
        templateHasContexts = fresh.messages().get(0).context() != null;
        hasOldTemplate = oldTemplate.isPresent();
        sources = new DropSources(fresh, oldTemplate.orElse(null));
    }

    Export exportOf(Catalog drop, List<Warning> warnings) {
        // A drop from before the project went over to keys as ids has a msgctxt for each key that the template has as
        // msgid. A pack or a sheet has its sources in any case.
        boolean bilingual = drop.header().isStandIn()
                || (!templateHasContexts
                        && drop.entries().stream()
                                .allMatch(entry -> entry.message().context() != null));
        boolean keysAsIds = drop.header().keysAsIds() || (templateHasKeysAsIds && !bilingual);
        if (keysAsIds && !hasOldTemplate) {
            throw new Refusal(
                    "needs-old-template",
                    drop.name(),
                    0,
                    "its msgids are keys, so it does not say which source each translation is for. Give the native"
                            + " file of the export that it was made from with --old-template.");
        }
        List<Message> messages = drop.entries().stream().map(Entry::message).toList();
        List<DropSources.Found> found = sources.find(drop, keysAsIds);
        sources.warning(drop, found).ifPresent(warnings::add);
        // Built outside the lock, since it is parallel work; a second copy made meanwhile is thrown away.
        Export known = find(messages, found);
        return known != null ? known : register(sources.export(messages, found).in(name), found);
    }

    synchronized void keepOnlyTheLast() {
        exports.subList(0, Math.max(0, exports.size() - 1)).clear();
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
