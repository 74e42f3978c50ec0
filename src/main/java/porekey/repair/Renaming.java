package porekey.repair;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.intake.FileFaults;

/** The files and folders that get new names. Nothing is renamed until it is applied. */
public final class Renaming {
    /**
     * One new name.
     *
     * @param root the folder that it was found in
     * @param children the names in a folder; null for a file
     */
    public record Move(
            Path root, Path path, String newName, @Nullable List<String> children) {
        public String name() {
            return path.getFileName().toString();
        }
    }

    private final NameRules rules;
    private final Map<Path, Move> moves = new LinkedHashMap<>();

    /**
     * Looks at each file that is named, and at all that is in each folder but hidden folders, such as source control's.
     *
     * @throws Refusal if a new name is taken, or a folder cannot be read
     */
    public Renaming(NameRules rules, List<Path> paths) {
        this.rules = rules;
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                addWithin(path, path);
            } else {
                Path folder = Objects.requireNonNullElse(path.getParent(), Path.of(""));
                add(folder, path, null);
            }
        }
        refuseTakenNames();
    }

    /** What is in a folder comes before the folder, so that each path is still right when its turn comes. */
    public List<Move> moves() {
        return moves.entrySet().stream()
                .sorted(Comparator.comparingInt(each -> -each.getKey().getNameCount()))
                .map(Map.Entry::getValue)
                .toList();
    }

    NameRules rules() {
        return rules;
    }

    public void apply() throws IOException {
        for (Move move : moves()) {
            try {
                Files.move(move.path(), move.path().resolveSibling(move.newName()));
            } catch (IOException e) {
                throw new IOException(
                        move.path() + ": cannot be renamed: " + FileFaults.cause(e)
                                + ". The references have their new names already: mend this, and call again.",
                        e);
            }
        }
    }

    private List<String> addWithin(Path root, Path folder) {
        List<String> names = names(folder);
        for (String name : names) {
            Path path = folder.resolve(name);
            if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                add(root, path, null);
            } else if (!name.startsWith(".")) {
                add(root, path, addWithin(root, path));
            }
        }
        return names;
    }

    private void add(Path root, Path path, @Nullable List<String> children) {
        String name = path.getFileName().toString();
        String newName = rules.apply(name);
        if (!newName.equals(name)) {
            moves.putIfAbsent(absolute(path), new Move(absolute(root), path, newName, children));
        }
    }

    /** In any case of its letters, since the tree may be checked out on Windows or a Mac. */
    private void refuseTakenNames() {
        var takenByFolder = new HashMap<Path, Map<String, String>>();
        moves.forEach((path, move) -> {
            Map<String, String> taken = takenByFolder.computeIfAbsent(path.resolveSibling("."), folder -> {
                var names = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
                names(folder).forEach(name -> names.put(name, name));
                return names;
            });
            String holder = move.newName().matches("\\.{0,2}")
                    ? "the file system"
                    : taken.putIfAbsent(move.newName(), move.name());
            if (holder != null) {
                throw new Refusal(
                        "name-taken",
                        move.path().toString(),
                        0,
                        "its new name " + Quote.of(move.newName()) + " is taken by " + holder
                                + ". Nothing is changed: rename one of them by hand, or choose another text.");
            }
        });
    }

    private static List<String> names(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.map(path -> path.getFileName().toString()).sorted().toList();
        } catch (IOException e) {
            throw new Refusal("unreadable", folder.toString(), 0, "cannot be read: " + FileFaults.cause(e) + ".");
        }
    }

    static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
