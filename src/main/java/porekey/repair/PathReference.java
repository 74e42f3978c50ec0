package porekey.repair;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A name in a text, and whether the path around it leads to a file or folder that is renamed. Names may hold spaces, so
 * the text is not cut into paths: it is compared outwards from the name, with the folders that really lie around it.
 */
record PathReference(String text, int start, int end) {
    /** Unreal's name for the folder that its paths call /Game, or by the name of a plug-in. */
    static final String CONTENT = "Content";

    private static final int REACH = 300;
    /** A start that says nothing of the folders above: ./ or ../, or a variable. */
    private static final Pattern OPEN_START = Pattern.compile("(?:(?<![\\w.])\\.\\.?|[$%][({]?\\w+[)}%]?)$");

    private static final Pattern MOUNT = Pattern.compile("(?<![\\w./\\\\#-])/\\w+$");
    private static final Pattern ON_A_DRIVE = Pattern.compile("\\b[A-Za-z]:[/\\\\][^\"<>|:\\r\\n]*$");

    /** {@code whole} says that it is the whole name, and not a file's without its extension */
    boolean leadsTo(Renaming.Move move, boolean whole) {
        if (!startsName(start)) {
            return false;
        }
        boolean inPath = isSeparator(start - 1);
        List<String> children = move.children();
        boolean ends;
        if (children == null) {
            // Unreal leaves an asset's extension out, and may repeat its name in that place.
            ends = whole ? endsName(end) : inPath && (endsPath(end) || repeatsName());
        } else if (isSeparator(end)) {
            // A chord such as A#/F is no path.
            ends = inPath || children.stream().anyMatch(this::isFollowedBy) || endsPath(afterSeparators());
        } else {
            ends = inPath && endsPath(end);
        }
        return ends && hasParentsOf(move);
    }

    /** Whether it looks like part of some path, whichever that is. */
    boolean isInAPath() {
        return isSeparator(start - 1) && (isSeparator(end) || endsName(end));
    }

    boolean repeatsName() {
        return text.startsWith(".", end) && text.regionMatches(true, end + 1, text, start, end - start);
    }

    private boolean isFollowedBy(String child) {
        String stem = PathReferences.stem(child);
        return text.regionMatches(true, afterSeparators(), stem, 0, stem.length());
    }

    private int afterSeparators() {
        int at = end;
        while (isSeparator(at)) {
            at++;
        }
        return at;
    }

    private boolean hasParentsOf(Renaming.Move move) {
        Path folder = Renaming.absolute(move.path()).getParent();
        int at = start;
        for (; isSeparator(at - 1); folder = folder.getParent()) {
            while (isSeparator(at - 1)) {
                at--;
            }
            if (folder == null || folder.getFileName() == null) {
                return startsName(at);
            }
            String name = folder.getFileName().toString();
            if (!text.regionMatches(true, at - name.length(), name, 0, name.length())
                    || !startsName(at - name.length())) {
                return mayStandFor(folder, move, at);
            }
            at -= name.length();
        }
        return true;
    }

    /** Whether the start of the path, which is not this folder's name, can be another way to say it. */
    private boolean mayStandFor(Path folder, Renaming.Move move, int at) {
        String before = text.substring(Math.max(0, at - REACH), at);
        boolean top = move.root().startsWith(folder);
        // Another machine has the tree elsewhere, but the folder that holds the name is called the same.
        boolean parentFits = !folder.equals(Renaming.absolute(move.path()).getParent());
        return OPEN_START.matcher(before).find()
                || (top && startsName(at))
                || ((top || folder.endsWith(CONTENT)) && MOUNT.matcher(before).find())
                || (top && parentFits && ON_A_DRIVE.matcher(before).find());
    }

    private boolean startsName(int at) {
        return !isOfName(at - 1) && !text.startsWith(".", at - 1);
    }

    private boolean endsName(int at) {
        return !isOfName(at) && !(text.startsWith(".", at) && isOfName(at + 1));
    }

    /** With no extension to end it, a name may go on after a space. */
    private boolean endsPath(int at) {
        return endsName(at) && !isSeparator(at) && !(text.startsWith(" ", at) && isOfName(at + 1));
    }

    private boolean isOfName(int at) {
        return at >= 0
                && at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || "_-#".indexOf(text.charAt(at)) >= 0);
    }

    private boolean isSeparator(int at) {
        return text.startsWith("/", at) || text.startsWith("\\", at);
    }
}
