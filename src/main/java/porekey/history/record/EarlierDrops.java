package porekey.history.record;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.history.DeliveredText;
import porekey.history.DropRecord;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.Output;

/** What the drops before some upload had in one output. For one thread. */
final class EarlierDrops {
    private final History history;
    private final Output output;
    private final int lastUpload;
    private final List<DropRecord> drops;
    private final Map<Integer, KnownExport.Positions> positions = new HashMap<>();

    EarlierDrops(History history, int output, int lastUpload) {
        this.history = history;
        this.output = history.output(output);
        this.lastUpload = lastUpload;
        drops = this.output.drops().stream()
                .filter(drop -> drop.upload() <= lastUpload)
                .toList();
    }

    int lastUpload() {
        return lastUpload;
    }

    /** Oldest first. */
    List<DropRecord> all() {
        return drops;
    }

    @Nullable
    DeliveredText latest(int version) {
        return upTo(Integer.MAX_VALUE, version);
    }

    /** What that drop had for the version, or else the last one before it that had the version at all. */
    @Nullable
    DeliveredText upTo(int dropId, int version) {
        DeliveredText text = output.latest(version);
        while (text != null && (text.drop().id() > dropId || text.drop().upload() > lastUpload)) {
            text = text.earlier();
        }
        return text;
    }

    /** Those that had the entry's version under the entry's key, oldest first. */
    Stream<DropRecord> withKeyOf(KnownEntry entry) {
        int born = history.firstWithKey(entry).upload();
        return drops.stream().filter(drop -> {
            KnownEntry theirs = drop.upload() < born ? null : entryIn(drop.export(), entry.version());
            return theirs != null && theirs.unit().key().equals(entry.unit().key());
        });
    }

    boolean hadText(DropRecord drop, int version) {
        DeliveredText text = upTo(drop.id(), version);
        return text != null && text.offer().worthALook();
    }

    /** The first that had a text under the entry's own key. Until then, any text was carried over from another entry. */
    Optional<DropRecord> firstToFill(KnownEntry entry) {
        return latest(entry.version()) == null
                ? Optional.empty()
                : withKeyOf(entry)
                        .filter(drop -> hadText(drop, entry.version()))
                        .findFirst();
    }

    @Nullable
    KnownEntry entryIn(int export, int version) {
        int position = positions
                .computeIfAbsent(export, id -> history.export(id).positions())
                .of(version);
        return position < 0 ? null : history.export(export).entry(position);
    }
}
