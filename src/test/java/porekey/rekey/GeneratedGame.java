package porekey.rekey;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.formats.po.Po;

/**
 * A made-up game in two builds, between which every key was regenerated. No two entries have the same translation, so
 * every wrong link shows. The same arguments give the same game.
 */
public final class GeneratedGame {
    /** All that tells twins apart. */
    public enum Context {
        /** Object paths, of which some moved to another folder. Entries are sorted by key. */
        UNREAL,
        /** Files and lines. A folder was renamed, the lines shifted, and the entries are shuffled. */
        LINES,
        /** A developer's note on each entry, and shuffled entries. */
        NOTES,
        /** The order of the entries, in which some blocks moved. */
        ORDER,
        /** Shuffled entries with nothing but their sources. */
        NOTHING
    }

    /** A string. Its source is empty in the build that lacks it. */
    public record Text(int id, String before, String after) {
        public String translation(String language) {
            return language + id + " " + before;
        }
    }

    private static final int PER_FILE = 40;
    private static final List<String> SYLLABLES =
            List.of("ba ce di fo gu ha je ki lo mu na pe ro su ta ve wi yu".split(" "));

    private final Context context;
    private final Random random = new Random(1);
    private final List<Text> old = new ArrayList<>();
    private final List<Text> fresh = new ArrayList<>();

    /** A fifth of the strings are labels with some ten twins. Of all, 5% are new, 5% removed and 10% edited. */
    public GeneratedGame(Context context, int size) {
        this.context = context;
        for (int id = 0; id < size; id++) {
            boolean label = random.nextInt(5) == 0;
            String source = label ? word(random.nextInt(size / 50)) : sentence();
            int fate = random.nextInt(20);
            String after = fate == 1 ? "" : fate < 4 && fate > 1 && !label ? edited(source) : source;
            var text = new Text(id, fate == 0 ? "" : source, after);
            if (!text.before().isEmpty()) {
                old.add(text);
            }
            if (!after.isEmpty()) {
                fresh.add(text);
            }
        }
        if (context == Context.ORDER) {
            for (int from = 0; from + 300 < fresh.size(); from += 500) {
                Collections.rotate(fresh.subList(from, from + 300), PER_FILE);
            }
        } else {
            Collections.shuffle(old, random);
            Collections.shuffle(fresh, random);
        }
    }

    /** In the order of the template. */
    public List<Text> texts() {
        return fresh;
    }

    public String template() {
        return Po.header("", "UTF-8")
                + fresh.stream()
                        .map(text -> entry(text.id(), true, text.after(), ""))
                        .collect(Collectors.joining());
    }

    public String drop(String language) {
        return Po.header(language, "UTF-8")
                + old.stream()
                        .map(text -> entry(text.id(), false, text.before(), text.translation(language)))
                        .collect(Collectors.joining());
    }

    private String entry(int id, boolean isFresh, String source, String translation) {
        String key = UUID.nameUUIDFromBytes((id + " " + isFresh).getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
        String file = word(id / PER_FILE + 400);
        String folder = (id / PER_FILE % 3 > 0 ? "World" : isFresh ? "Screens" : "Menus") + "/" + file;
        String object = "/Game/" + folder + "." + file + "_C:WidgetTree." + word(id % PER_FILE) + ".Text";
        String comments = switch (context) {
            case UNREAL -> "#. Key:\t" + key + "\n#. SourceLocation:\t" + object + "\n#: " + object + "\n";
            case LINES -> "#: " + folder + ".c:" + (10 * (id % PER_FILE) + (isFresh ? 18 : 1)) + "\n";
            case NOTES -> "#. Shown on " + file + " beside " + word(id % PER_FILE) + "\n";
            case ORDER, NOTHING -> "";
        };
        return comments + "msgctxt \"" + (context == Context.UNREAL ? "," : "") + key + "\"\nmsgid \"" + source
                + "\"\nmsgstr \"" + translation + "\"\n\n";
    }

    private String edited(String source) {
        var words = new ArrayList<>(List.of(source.split(" ")));
        words.set(random.nextInt(words.size()), commonWord());
        words.add(random.nextInt(words.size()), commonWord());
        return String.join(" ", words);
    }

    private String sentence() {
        return Stream.generate(this::commonWord).limit(4 + random.nextInt(8)).collect(Collectors.joining(" "));
    }

    /** About as skewed as the words of a real language. */
    private String commonWord() {
        return word((int) Math.pow(10_000, random.nextDouble()));
    }

    private static String word(int number) {
        int count = SYLLABLES.size();
        return (number < count ? "" : word(number / count - 1)) + SYLLABLES.get(number % count);
    }
}
