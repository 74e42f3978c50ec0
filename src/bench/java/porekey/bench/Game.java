package porekey.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A made-up game's strings in an old and a new export, as Unreal writes them. The same arguments give the same files. */
final class Game {
    private static final List<String> LANGUAGES = List.of(
            "de fr es it pl pt ru tr ja ko zh cs hu nl sv da fi nb el ro bg uk th vi id he ar hi sk hr".split(" "));

    /**
     * One string, before and after.
     *
     * @param before null for one that is new
     * @param after null for one that was removed
     */
    record Text(String before, String after, String location, String movedTo) {}

    private static final String[] SYLLABLES =
            "ba ce di fo gu ha je ki lo mu na pe qui ro su ta ve wi xo yu zan bel cor dun eth fil gar hol ish mor"
                    .split(" ");

    private final Random random;
    private final List<Text> texts = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();
    private final Map<Integer, String> rewordings = new HashMap<>();

    private Game(long seed) {
        random = new Random(seed);
    }

    /**
     * Of the new export's entries, a tenth are new, the given share is edited, and a seventh of the rest are twins. One
     * folder in ten is renamed, and every key is regenerated.
     */
    static Game ordinary(int size, double edited) {
        var game = new Game(size);
        for (int i = 0; i < size; i++) {
            double luck = game.random.nextDouble();
            String location = "/Game/Area%d/Set%d/W_%s.W_%3$s_C:WidgetTree.%s_%d.Text"
                    .formatted(i / 2000, i / 100, word(i / 10 + 900), word(i % 10), i % 7);
            String moved = i / 100 % 10 == 0 ? location.replace("/Set", "/Pack") : location;
            String source = game.sentence();
            if (luck < 0.1) {
                game.add(new Text(null, source, location, moved));
            } else if (luck < 0.1 + edited) {
                game.add(new Text(source, source + " " + game.commonWord(), location, moved));
            } else {
                source = game.random.nextInt(7) == 0 ? word(game.random.nextInt(size / 30 + 1)) : source;
                game.add(new Text(source, source, location, moved));
            }
            if (game.random.nextInt(25) == 0) {
                game.add(new Text(game.sentence(), null, location + "Removed", null));
            }
        }
        return game;
    }

    static Game oneSource(int size) {
        var game = new Game(size);
        IntStream.range(0, size)
                .mapToObj(i -> "/Game/Props/P_" + word(i) + ".Prompt")
                .forEach(at -> game.add(new Text("Use", "Use", at, at)));
        return game;
    }

    /** One source at one location: nothing tells the entries apart, so all must wait for review. */
    static Game nothingToGoBy(int size) {
        var game = new Game(size);
        IntStream.range(0, size)
                .forEach(i -> game.add(new Text("Use", "Use", "/Game/ST_All.ST_All", "/Game/ST_All.ST_All")));
        return game;
    }

    static Game oneLocation(int size) {
        var game = new Game(size);
        for (int i = 0; i < size; i++) {
            String source = game.sentence();
            String after = i % 4 == 0 ? source + " " + game.commonWord() : source;
            game.add(new Text(source, after, "/Game/ST_All.ST_All", "/Game/ST_All.ST_All"));
        }
        return game;
    }

    static Game nothingInCommon(int size) {
        var game = new Game(size);
        for (int i = 0; i < size; i++) {
            game.add(new Text(game.sentence() + " old", null, "/Game/Old/A_" + word(i) + ".Text", null));
            game.add(new Text(null, game.sentence() + " new", null, "/Game/New/B_" + word(i + size) + ".Text"));
        }
        return game;
    }

    /** Edits the source of so many strings, which gives them new keys. */
    void nextBuild(int changes) {
        for (int i : someLive(changes)) {
            Text text = texts.get(i);
            texts.set(i, new Text(text.before(), text.after() + " " + commonWord(), text.location(), text.movedTo()));
            keys.set(2 * i, newKey());
        }
    }

    /** From now on the drops are of the latest build, with every string translated and so many reworded. */
    Game redelivered(int reworded) {
        for (int i = 0; i < texts.size(); i++) {
            Text text = texts.get(i);
            texts.set(i, new Text(text.after(), text.after(), text.movedTo(), text.movedTo()));
            keys.set(2 * i + 1, keys.get(2 * i));
        }
        someLive(reworded).forEach(i -> rewordings.merge(i, "!", String::concat));
        return this;
    }

    private List<Integer> someLive(int count) {
        return random.ints(0, texts.size())
                .filter(i -> texts.get(i).after() != null)
                .distinct()
                .limit(count)
                .boxed()
                .toList();
    }

    /** In the order of the template. */
    List<Text> fresh() {
        return order(Text::after, 0).stream().map(texts::get).toList();
    }

    /** No two entries have the same translation, so that every wrong link shows. */
    List<String> rightTranslations(String language) {
        return order(Text::after, 0).stream().map(i -> translation(i, language)).toList();
    }

    Path writeTemplate(Path file) throws IOException {
        return write(file, "", 0, Text::movedTo, order(Text::after, 0));
    }

    Path writeDrop(Path file, String language) throws IOException {
        return write(file, language, 1, Text::location, order(Text::before, 1));
    }

    /** As new/N.pot and old/N/LANGUAGE.po. One string in a hundred has moved to the next catalog. */
    void writeCatalogs(Path folder, int count, String language) throws IOException {
        Map<Integer, List<Integer>> old =
                order(Text::before, 1).stream().collect(Collectors.groupingBy(i -> i * count / texts.size()));
        Map<Integer, List<Integer>> fresh = order(Text::after, 0).stream()
                .collect(Collectors.groupingBy(i -> (i * count / texts.size() + (i % 100 == 0 ? 1 : 0)) % count));
        for (int catalog = 0; catalog < count; catalog++) {
            write(folder.resolve("new/" + catalog + ".pot"), "", 0, Text::movedTo, fresh.get(catalog));
            write(
                    folder.resolve("old/" + catalog + "/" + language + ".po"),
                    language,
                    1,
                    Text::location,
                    old.get(catalog));
        }
    }

    /** One for each of so many languages. */
    List<Path> writeDrops(Path folder, int languages) throws IOException {
        var drops = new ArrayList<Path>();
        for (String language : LANGUAGES.subList(0, languages)) {
            drops.add(writeDrop(folder.resolve(language + ".po"), language));
        }
        return drops;
    }

    private Path write(Path file, String language, int export, Function<Text, String> place, List<Integer> entries)
            throws IOException {
        Function<Text, String> source = export == 0 ? Text::after : Text::before;
        Files.createDirectories(file.toAbsolutePath().getParent());
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("msgid \"\"\nmsgstr \"\"\n\"Language: " + language
                    + "\\n\"\n\"Content-Type: text/plain; charset=UTF-8\\n\"\n\n");
            for (int i : entries) {
                String key = keys.get(2 * i + export);
                String location = place.apply(texts.get(i));
                out.write("#. Key:\t" + key + "\n#. SourceLocation:\t" + location + "\n#: " + location + "\nmsgctxt \","
                        + key + "\"\nmsgid \"" + source.apply(texts.get(i)) + "\"\nmsgstr \""
                        + (language.isEmpty() ? "" : translation(i, language)) + "\"\n\n");
            }
        }
        return file;
    }

    /** Sorted by key, so that order tells nothing. */
    private List<Integer> order(Function<Text, String> source, int export) {
        return IntStream.range(0, texts.size())
                .filter(i -> source.apply(texts.get(i)) != null)
                .boxed()
                .sorted(Comparator.comparing(i -> keys.get(2 * i + export)))
                .toList();
    }

    private String translation(int index, String language) {
        return language + index + " " + texts.get(index).before() + rewordings.getOrDefault(index, "");
    }

    private void add(Text text) {
        texts.add(text);
        keys.add(newKey());
        keys.add(newKey());
    }

    private String newKey() {
        HexFormat hex = HexFormat.of().withUpperCase();
        return hex.toHexDigits(random.nextLong()) + hex.toHexDigits(random.nextLong());
    }

    private String sentence() {
        return IntStream.range(0, 4 + random.nextInt(12))
                .mapToObj(i -> commonWord())
                .collect(Collectors.joining(" "));
    }

    /** About as skewed as the words of a real language. */
    private String commonWord() {
        return word((int) Math.pow(30_000, random.nextDouble()));
    }

    private static String word(int number) {
        return (number < SYLLABLES.length ? "" : word(number / SYLLABLES.length - 1))
                + SYLLABLES[number % SYLLABLES.length];
    }
}
