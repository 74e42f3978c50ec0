package porekey.history.record;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Forms;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.state.Moment;
import porekey.history.state.Timeline;
import porekey.match.Twins;

/**
 * Twins that nothing tells apart go out empty, so they have a base only together. A text that one of them had there,
 * and that none of them has now, is stale in whichever twin it stands. For one drop.
 */
final class ReplacedTwinTexts {
    private final Timeline timeline;
    private final KnownExport export;
    private final Moment now;
    private final Base base;
    private final Map<String, Set<List<String>>> bySource = new HashMap<>();
    private @Nullable Twins twins;

    ReplacedTwinTexts(Timeline timeline, KnownExport export, Moment now, Base base) {
        this.timeline = timeline;
        this.export = export;
        this.now = now;
        this.base = base;
    }

    boolean has(KnownEntry entry, Translation text) {
        if (!timeline.aFormerTwinHad(entry.version(), text, base.lastAsNear())) {
            return false;
        }
        Set<List<String>> texts = bySource.computeIfAbsent(entry.unit().text(), this::textsNow);
        // A twin that is still open may have it.
        return !texts.contains(List.<String>of()) && !texts.contains(Forms.normalized(text.forms()));
    }

    private Set<List<String>> textsNow(String source) {
        twins = twins == null ? export.toExport().twins() : twins;
        return Arrays.stream(twins.of(source))
                .mapToObj(position -> {
                    Translation text = timeline.at(now, export.entry(position).version());
                    return text == null ? List.<String>of() : Forms.normalized(text.forms());
                })
                .collect(Collectors.toSet());
    }
}
