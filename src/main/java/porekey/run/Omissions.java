package porekey.run;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import porekey.po.Warning;
import porekey.project.StoredFile;

/** Warns of work that a project keeps and that an upload's outputs will lack, perhaps by a slip. */
final class Omissions {
    private Omissions() {}

    /** @param stored the project's files, those of the upload among them */
    static List<Warning> of(List<StoredFile> uploaded, List<StoredFile> stored, boolean useStored) {
        List<StoredFile> fresh = drops(uploaded);
        List<StoredFile> kept = drops(stored);
        Stream<Warning> warnings = useStored
                ? similarPaths(fresh, kept, Omissions::differInFolders)
                : Stream.concat(
                        unused(fresh, kept),
                        similarPaths(
                                fresh,
                                kept,
                                (one, other) -> one.equalsIgnoreCase(other) || differInFolders(one, other)));
        return warnings.toList();
    }

    /** Such as a translated vendor pack, when the first delivery is sent again without it. */
    private static Stream<Warning> unused(List<StoredFile> fresh, List<StoredFile> kept) {
        List<String> paths = paths(kept.stream()
                .filter(drop -> fresh.stream().anyMatch(own -> own.path().equals(drop.path())))
                .filter(drop -> fresh.stream()
                        .noneMatch(own -> own.upload().id() == drop.upload().id()))
                .toList());
        String message = "the project keeps other drops for this path"
                + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "")
                + ", and this run is without their translations. Use the stored files too (--use-stored),"
                + " or replace them (--replace) if they are outdated.";
        return paths.stream().limit(1).map(path -> new Warning("stored-drops-unused", path, 0, message));
    }

    /** Corrections go by path, so under another one an accepted entry has its uncorrected text. */
    private static Stream<Warning> similarPaths(
            List<StoredFile> fresh, List<StoredFile> kept, BiPredicate<String, String> similar) {
        List<String> own = paths(fresh);
        List<String> others =
                paths(kept).stream().filter(path -> !own.contains(path)).toList();
        return own.stream()
                .flatMap(path -> others.stream()
                        .filter(other -> similar.test(path, other))
                        .limit(1)
                        .map(other -> new Warning(
                                "similar-path",
                                path,
                                0,
                                "this is another output than the project's " + other
                                        + ", whose drops and corrections do not count for it."
                                        + " If they are one, upload it under that path.")));
    }

    private static boolean differInFolders(String one, String other) {
        String first = one.toLowerCase(Locale.ROOT);
        String second = other.toLowerCase(Locale.ROOT);
        return first.endsWith("/" + second) || second.endsWith("/" + first);
    }

    private static List<StoredFile> drops(List<StoredFile> files) {
        return files.stream()
                .filter(file -> file.kind() == StoredFile.Kind.DROP)
                .toList();
    }

    private static List<String> paths(List<StoredFile> files) {
        return files.stream().map(StoredFile::path).distinct().sorted().toList();
    }
}
