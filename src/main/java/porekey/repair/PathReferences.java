package porekey.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the references to the renamed files and folders in a text, and nothing else. */
public final class PathReferences {
    private static final Pattern LOCATION_LINE = Pattern.compile("^[\ufeff \\t]*#(?::|\\.\\s*SourceLocation:)");
    private static final String XML_AMPERSAND = "&amp;";

    /** One way to write a renamed name. */
    private record Spelling(Renaming.Move move, boolean whole, boolean inXml) {}

    /** How far a spelling reaches on either side of the first place that a rule is about. */
    private record Extent(int before, int length) {}

    /** A text with its references rewritten, and the lines that have such a name in some other path. */
    record Rewritten(String text, int references, List<Integer> doubtfulLines) {}

    private final NameRules rules;
    private final Map<String, List<Spelling>> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<Extent> extents =
            new TreeSet<>(Comparator.comparingInt(Extent::length).reversed().thenComparingInt(Extent::before));

    public PathReferences(Renaming renaming) {
        rules = renaming.rules();
        for (Renaming.Move move : renaming.moves()) {
            add(move.name(), new Spelling(move, true, false));
            if (move.name().contains("&")) {
                add(move.name().replace("&", XML_AMPERSAND), new Spelling(move, true, true));
            }
            if (move.children() == null && !stem(move.name()).equals(move.name())) {
                add(stem(move.name()), new Spelling(move, false, false));
            }
        }
    }

    static String stem(String name) {
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private void add(String written, Spelling spelling) {
        Matcher first = rules.in(written);
        if (first.find()) {
            spellings.computeIfAbsent(written, same -> new ArrayList<>()).add(spelling);
            extents.add(new Extent(first.start(), written.length()));
        }
    }

    /** In a catalog only the locations are looked at. */
    Rewritten rewrite(String text, FileKind kind) {
        var out = new StringBuilder(text.length());
        var doubtfulLines = new ArrayList<Integer>();
        int references = 0;
        String[] lines = text.split("(?<=\n)", -1);
        for (int number = 0; number < lines.length; number++) {
            String line = lines[number];
            Matcher marker = LOCATION_LINE.matcher(line);
            int from = kind != FileKind.CATALOG ? 0 : marker.find() ? marker.end() : line.length();
            Rewritten done = rewriteLine(line.substring(from), number + 1);
            out.append(line, 0, from).append(done.text());
            references += done.references();
            doubtfulLines.addAll(done.doubtfulLines());
        }
        return new Rewritten(out.toString(), references, doubtfulLines);
    }

    private Rewritten rewriteLine(String line, int number) {
        var out = new StringBuilder();
        int copied = 0;
        int references = 0;
        boolean doubtful = false;
        for (Matcher found = rules.in(line); found.find(); ) {
            boolean inOtherPath = false;
            for (Extent extent : extents) {
                int start = found.start() - extent.before();
                int end = start + extent.length();
                if (start < copied || end > line.length()) {
                    continue;
                }
                var reference = new PathReference(line, start, end);
                String name = line.substring(start, end);
                for (Spelling spelling : spellings.getOrDefault(name, List.of())) {
                    if (reference.leadsTo(spelling.move(), spelling.whole())) {
                        int last = !spelling.whole() && reference.repeatsName() ? end + 1 + name.length() : end;
                        out.append(line, copied, start).append(renamed(line.substring(start, last), spelling));
                        copied = last;
                        references++;
                        break;
                    }
                    inOtherPath |= reference.isInAPath();
                }
            }
            doubtful |= inOtherPath && found.start() >= copied;
        }
        return new Rewritten(
                out.append(line, copied, line.length()).toString(), references, doubtful ? List.of(number) : List.of());
    }

    /** In the case that it was written in. */
    private String renamed(String name, Spelling spelling) {
        return spelling.inXml()
                ? rules.apply(name.replace(XML_AMPERSAND, "&")).replace("&", XML_AMPERSAND)
                : rules.apply(name);
    }
}
