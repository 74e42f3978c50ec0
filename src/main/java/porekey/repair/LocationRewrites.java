package porekey.repair;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The rewrites of a rule set that take the locations in older drops through a renaming. */
public final class LocationRewrites {
    private LocationRewrites() {}

    /** From old to new, in the order of the moves, so that each still finds its folder under the old name. */
    public static Map<String, String> of(Renaming renaming) {
        var rewrites = new LinkedHashMap<String, String>();
        renaming.moves().forEach(move -> rewrites.put(spelt(move, move.name()), spelt(move, move.newName())));
        rewrites.entrySet().removeIf(each -> each.getKey().equals(each.getValue()));
        return rewrites;
    }

    /** With its folder, which sets it apart from others of that name, unless a location would not have that folder. */
    private static String spelt(Renaming.Move move, String name) {
        Path folder = Objects.requireNonNull(Renaming.absolute(move.path()).getParent());
        String before =
                folder.equals(move.root()) || folder.endsWith(PathReference.CONTENT) ? "" : folder.getFileName() + "/";
        if (move.children() != null) {
            return before + name + "/";
        }
        String stem = PathReferences.stem(name);
        return before + (name.endsWith(".uasset") || name.endsWith(".umap") ? stem + "." + stem : name);
    }
}
