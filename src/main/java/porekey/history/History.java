package porekey.history;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Message;
import porekey.formats.po.Translation;
import porekey.match.Unit;

/**
 * Everything that uploads have told of a project's strings. It only grows, and every id is a position in one of its
 * lists. One that has been shared never changes: an upload works on a {@link #copy}, so what it added is the tails of
 * those lists.
 */
public final class History {
    private final List<UploadRecord> uploads;
    private final List<StringVersion> versions;
    private final List<KnownEntry> entries;
    private final List<@Nullable KnownEntry> firstEntries;
    private final List<KnownExport> exports;
    private final List<Comparison> comparisons;
    private final List<List<StringLink>> linksByVersion;
    private final List<List<StringLink>> readLinksByVersion;
    private final List<Output> outputs;
    private final List<DropRecord> drops;
    private final Map<Integer, Integer> removals;
    private final BitSet sharedOutputs = new BitSet();

    public History() {
        uploads = new ArrayList<>();
        versions = new ArrayList<>();
        entries = new ArrayList<>();
        firstEntries = new ArrayList<>();
        exports = new ArrayList<>();
        comparisons = new ArrayList<>();
        linksByVersion = new ArrayList<>();
        readLinksByVersion = new ArrayList<>();
        outputs = new ArrayList<>();
        drops = new ArrayList<>();
        removals = new HashMap<>();
    }

    private History(History shared) {
        uploads = new ArrayList<>(shared.uploads);
        versions = new ArrayList<>(shared.versions);
        entries = new ArrayList<>(shared.entries);
        firstEntries = new ArrayList<>(shared.firstEntries);
        exports = new ArrayList<>(shared.exports);
        comparisons = new ArrayList<>(shared.comparisons);
        linksByVersion = new ArrayList<>(shared.linksByVersion);
        readLinksByVersion = new ArrayList<>(shared.readLinksByVersion);
        outputs = new ArrayList<>(shared.outputs);
        drops = new ArrayList<>(shared.drops);
        removals = new HashMap<>(shared.removals);
        sharedOutputs.set(0, outputs.size());
    }

    public History copy() {
        return new History(this);
    }

    public List<UploadRecord> uploads() {
        return Collections.unmodifiableList(uploads);
    }

    /** The number of the latest upload; 0 before the first. */
    public int lastUpload() {
        return uploads.size();
    }

    public UploadRecord upload(int number) {
        return uploads.get(number - 1);
    }

    public List<StringVersion> versions() {
        return Collections.unmodifiableList(versions);
    }

    public int stringOf(int version) {
        return versions.get(version).string();
    }

    public List<KnownEntry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public KnownEntry entry(int id) {
        return entries.get(id);
    }

    /** The entry that the version first had, and so its source. */
    public KnownEntry firstEntry(int version) {
        return Objects.requireNonNull(firstEntries.get(version));
    }

    public List<KnownExport> exports() {
        return Collections.unmodifiableList(exports);
    }

    public KnownExport export(int id) {
        return exports.get(id);
    }

    public List<Comparison> comparisons() {
        return Collections.unmodifiableList(comparisons);
    }

    public Comparison comparison(StringLink link) {
        return comparisons.get(link.comparison());
    }

    /** Oldest first. */
    public List<StringLink> links(int version) {
        return linksByVersion.get(version);
    }

    /** Those that may give it a text: all but the renames from build to build, of which there can be one for every night. */
    public List<StringLink> linksToRead(int version) {
        return readLinksByVersion.get(version);
    }

    /** Whether the link only says that its version had another key or place. */
    public boolean isSelf(StringLink link) {
        return link.isSure() && entry(link.link().candidates().get(0).old()).version() == link.version();
    }

    /** The export in which the entry's version first had that key. */
    public KnownExport firstWithKey(KnownEntry entry) {
        return export(links(entry.version()).stream()
                .filter(this::isSelf)
                .map(link -> entry(link.link().candidates().get(0).old()))
                .filter(earlier -> earlier.unit().key().equals(entry.unit().key()))
                .mapToInt(KnownEntry::export)
                .reduce(entry.export(), Math::min));
    }

    public List<Output> outputs() {
        return Collections.unmodifiableList(outputs);
    }

    public Output output(int id) {
        return outputs.get(id);
    }

    public List<DropRecord> drops() {
        return Collections.unmodifiableList(drops);
    }

    /** For each drop that was removed or replaced, the first upload that goes without it. */
    public Map<Integer, Integer> removals() {
        return Collections.unmodifiableMap(removals);
    }

    /** Whether the project had the drop among its stored ones at that upload. */
    public boolean keeps(DropRecord drop, int upload) {
        return drop.upload() <= upload && upload < removals.getOrDefault(drop.id(), Integer.MAX_VALUE);
    }

    public void add(UploadRecord upload) {
        uploads.add(upload);
    }

    /** Gives the version's id. A negative string makes a new one. */
    public int addVersion(int string) {
        int id = versions.size();
        versions.add(new StringVersion(id, string < 0 ? id : string));
        linksByVersion.add(List.of());
        readLinksByVersion.add(List.of());
        firstEntries.add(null);
        return id;
    }

    public KnownEntry addEntry(int version, int export, int position, Message message, Unit unit) {
        var entry = new KnownEntry(entries.size(), version, export, position, message, unit);
        entries.add(entry);
        if (firstEntries.get(version) == null) {
            firstEntries.set(version, entry);
        }
        return entry;
    }

    public KnownExport addExport(int upload, boolean build, List<KnownEntry> itsEntries) {
        var export = new KnownExport(exports.size(), upload, build, itsEntries);
        exports.add(export);
        return export;
    }

    public void add(Comparison comparison) {
        comparisons.add(comparison);
        for (StringLink link : comparison.links()) {
            append(linksByVersion, link);
            if (!export(comparison.oldExport()).isBuild() || !isSelf(link)) {
                append(readLinksByVersion, link);
            }
        }
    }

    public Output addOutput(String path, @Nullable String language) {
        outputs.add(new Output(outputs.size(), path, language));
        return outputs.get(outputs.size() - 1);
    }

    public void setLanguage(int output, @Nullable String language) {
        outputs.set(output, outputs.get(output).copy(language));
        sharedOutputs.clear(output);
    }

    public void add(DropRecord drop) {
        drops.add(drop);
        unshared(drop.output()).add(drop);
    }

    /** The texts of different outputs may be added side by side, once their drops are. */
    public void addText(OfferedText offer, @Nullable Translation base, @Nullable Reason question) {
        outputs.get(Objects.requireNonNull(offer.drop()).output()).add(offer, base, question, versions.size());
    }

    public void remove(int drop, int fromUpload) {
        removals.putIfAbsent(drop, fromUpload);
    }

    private static void append(List<List<StringLink>> byVersion, StringLink link) {
        List<StringLink> earlier = byVersion.get(link.version());
        byVersion.set(
                link.version(),
                earlier.isEmpty()
                        ? List.of(link)
                        : Stream.concat(earlier.stream(), Stream.of(link)).toList());
    }

    private Output unshared(int output) {
        if (sharedOutputs.get(output)) {
            setLanguage(output, outputs.get(output).language());
        }
        return outputs.get(output);
    }
}
