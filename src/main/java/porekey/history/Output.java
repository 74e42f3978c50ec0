package porekey.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;

/** The texts of one language under one path. Only {@link History} changes it. */
public final class Output {
    private final int id;
    private final String path;
    private final @Nullable String language;
    private final List<DropRecord> drops;
    private @Nullable DeliveredText[] latest;
    private long texts;
    private final BitSet obsolete = new BitSet();

    Output(int id, String path, @Nullable String language) {
        this(id, path, language, new ArrayList<>(), new DeliveredText[0]);
    }

    private Output(
            int id, String path, @Nullable String language, List<DropRecord> drops, @Nullable DeliveredText[] latest) {
        this.id = id;
        this.path = path;
        this.language = language;
        this.drops = drops;
        this.latest = latest;
    }

    public int id() {
        return id;
    }

    public String path() {
        return path;
    }

    /** A BCP 47 tag; null while no drop has told. */
    public @Nullable String language() {
        return language;
    }

    /** Oldest first, the removed ones too. */
    public List<DropRecord> drops() {
        return Collections.unmodifiableList(drops);
    }

    /** Whether a run of release 1.0 had it. */
    public boolean wasUpgraded() {
        return drops.stream().anyMatch(drop -> drop.kind() == DropRecord.Kind.UPGRADE);
    }

    public @Nullable DeliveredText latest(int version) {
        return version < latest.length ? latest[version] : null;
    }

    /** The versions that have had a text in an obsolete entry. */
    public BitSet obsoleteVersions() {
        return (BitSet) obsolete.clone();
    }

    /** How many texts are recorded. */
    public long texts() {
        return texts;
    }

    Output copy(@Nullable String inLanguage) {
        var copy = new Output(id, path, inLanguage, new ArrayList<>(drops), latest.clone());
        copy.texts = texts;
        copy.obsolete.or(obsolete);
        return copy;
    }

    void add(DropRecord drop) {
        drops.add(drop);
    }

    void add(OfferedText offer, @Nullable Translation base, @Nullable Reason question, int versions) {
        if (latest.length < versions) {
            latest = Arrays.copyOf(latest, versions);
        }
        texts++;
        if (offer.entry().obsolete()) {
            obsolete.set(offer.version());
        }
        latest[offer.version()] = new DeliveredText(offer, base, question, latest[offer.version()]);
    }
}
