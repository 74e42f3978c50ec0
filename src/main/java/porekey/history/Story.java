package porekey.history;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a project knows of one string.
 *
 * @param builds each upload at which its entry appeared, changed or left
 * @param texts oldest first
 */
public record Story(int string, List<InBuild> builds, List<OfferedText> texts, List<Decision> decisions) {
    /** The entry is null from where the string has left. */
    public record InBuild(UploadRecord upload, @Nullable KnownEntry entry) {}

    /** None for an id that no string has. The texts include those of drops that were removed, and the decisions those undone. */
    public static Optional<Story> of(History history, DecisionLog log, int string) {
        if (string < 0 || string >= history.versions().size() || history.stringOf(string) != string) {
            return Optional.empty();
        }
        var versions = new BitSet();
        history.versions().stream().filter(each -> each.string() == string).forEach(each -> versions.set(each.id()));
        var builds = new ArrayList<InBuild>();
        KnownEntry before = null;
        for (UploadRecord upload : history.uploads()) {
            KnownEntry entry = history.export(upload.editedBuild()).entries().stream()
                    .filter(each -> versions.get(each.version()))
                    .findFirst()
                    .orElse(null);
            if (!Objects.equals(entry, before)) {
                builds.add(new InBuild(upload, entry));
            }
            before = entry;
        }
        var texts = new ArrayList<OfferedText>();
        for (Output output : history.outputs()) {
            versions.stream()
                    .forEach(version -> Stream.iterate(
                                    output.latest(version),
                                    Objects::nonNull,
                                    text -> Objects.requireNonNull(text).earlier())
                            .map(text -> Objects.requireNonNull(text).offer())
                            .filter(offer -> offer.worthALook() && !offer.fromUpgrade())
                            .forEach(texts::add));
        }
        texts.sort(Comparator.comparingInt(
                offer -> Objects.requireNonNull(offer.drop()).id()));
        List<Decision> decisions = versions.stream()
                .boxed()
                .flatMap(version -> log.all(version).stream())
                .sorted(Comparator.comparingLong(Decision::batch))
                .toList();
        return Optional.of(new Story(string, builds, texts, decisions));
    }
}
