package porekey.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Times {@code porekey rekey} as a whole process, beside msgmerge and beside itself at other sizes. */
final class CommandLineBenchmark {
    private static final int REPEATS = 3;

    private final Path launcher;
    private final Path template;
    private final Path drop;
    private final Path output;
    private final Figures figures;

    CommandLineBenchmark(Path launcher, Path folder, Figures figures) {
        this.launcher = launcher;
        this.figures = figures;
        template = folder.resolve("template.po");
        drop = folder.resolve("drop.po");
        output = folder.resolve("output.po");
    }

    void small() throws IOException, InterruptedException {
        figures.heading("5,000 entries");
        Game game = write(Game.ordinary(5_000, 0.05));
        double ours = rekey("1g", REPEATS);
        accuracy(game, 99.5);
        double theirs = msgmerge();
        figures.note("porekey", ours, "s");
        figures.note("msgmerge", theirs, "s");
        figures.atMost("porekey / msgmerge", ours / theirs, 1.0 / 6, "");
    }

    void large(boolean million) throws IOException, InterruptedException {
        figures.heading("100,000 entries, in a heap of 1 GB");
        Game game = write(Game.ordinary(100_000, 0.05));
        double ours = rekey("1g", REPEATS);
        accuracy(game, 99.5);
        double theirs = msgmerge("--no-fuzzy-matching");
        figures.note("porekey", ours, "s");
        figures.note("msgmerge --no-fuzzy-matching", theirs, "s");
        figures.atMost("porekey / msgmerge", ours / theirs, 0.55, "");
        if (million) {
            figures.heading("1,000,000 entries, in a heap of 8 GB");
            game = write(Game.ordinary(1_000_000, 0.05));
            double tenfold = rekey("8g", 1);
            accuracy(game, 99.5);
            figures.note("porekey", tenfold, "s");
            figures.atMost("1,000,000 / 100,000", tenfold / ours, 15, "");
        }
    }

    void catalogs() throws IOException, InterruptedException {
        figures.heading("50,000 entries, as one catalog and as 500");
        Game game = write(Game.ordinary(50_000, 0.05));
        double one = rekey("1g", REPEATS);
        Path tree = output.resolveSibling("catalogs");
        game.writeCatalogs(tree, 500, "de");
        var command = new ProcessBuilder(
                        launcher.toString(),
                        "rekey",
                        "--template",
                        "new/{catalog}.pot",
                        "--output",
                        "out/{catalog}/{language}.po",
                        "old/{catalog}/{language}.po")
                .directory(tree.toFile());
        command.environment().put("POREKEY_JAVA_OPTS", "-Xmx1g");
        double many = medianSeconds(command, REPEATS);
        figures.note("one catalog", one, "s");
        figures.note("500 catalogs", many, "s");
        figures.atMost("500 / one", many / one, 1.5, "");
    }

    void hardShapes() throws IOException, InterruptedException {
        shape("one source", Game::oneSource);
        shape("one location", Game::oneLocation);
        shape("one source at one location", Game::nothingToGoBy);
        shape("nothing in common", Game::nothingInCommon);
    }

    /** Four times the entries would take sixteen times as long if all pairs were compared. */
    private void shape(String name, IntFunction<Game> maker) throws IOException, InterruptedException {
        figures.heading("Hard shape: " + name);
        write(maker.apply(12_500));
        double quarter = rekey("1g", REPEATS);
        Game game = write(maker.apply(50_000));
        double whole = rekey("1g", REPEATS);
        accuracy(game, 0);
        figures.note("50,000 entries", whole, "s");
        figures.atMost("50,000 / 12,500", whole / quarter, 5, "");
    }

    private Game write(Game game) throws IOException {
        game.writeTemplate(template);
        game.writeDrop(drop, "de");
        return game;
    }

    /** A new entry may reuse any translation of its source; an old one must get its own or none. */
    private void accuracy(Game game, double leastCarried) throws IOException {
        List<Game.Text> texts = game.fresh();
        List<String> right = game.rightTranslations("de");
        List<String> written;
        try (Stream<String> lines = Files.lines(output)) {
            written = lines.filter(line -> line.startsWith("msgstr "))
                    .skip(1)
                    .map(line -> line.substring(8, line.length() - 1))
                    .toList();
        }
        int unchanged = 0;
        int carried = 0;
        int wrong = 0;
        for (int i = 0; i < texts.size(); i++) {
            Game.Text text = texts.get(i);
            boolean same = text.after().equals(text.before());
            boolean fits =
                    same ? written.get(i).equals(right.get(i)) : written.get(i).matches("de\\d+ " + text.after());
            unchanged += same ? 1 : 0;
            carried += same && fits ? 1 : 0;
            wrong += fits || written.get(i).isEmpty() ? 0 : 1;
        }
        figures.atMost("wrong", wrong, 0, "");
        if (unchanged > 0) {
            figures.atLeast("carried", 100.0 * carried / unchanged, leastCarried, "%");
        }
    }

    private double rekey(String heap, int repeats) throws IOException, InterruptedException {
        var command = new ProcessBuilder(
                launcher.toString(),
                "rekey",
                "--template",
                template.toString(),
                "--output",
                output.toString(),
                drop.toString());
        command.environment().put("POREKEY_JAVA_OPTS", "-Xmx" + heap);
        return medianSeconds(command, repeats);
    }

    private double msgmerge(String... options) throws IOException, InterruptedException {
        var command = new ArrayList<>(
                List.of("msgmerge", "-q", "-o", output.toString(), drop.toString(), template.toString()));
        command.addAll(List.of(options));
        return medianSeconds(new ProcessBuilder(command), REPEATS);
    }

    private double medianSeconds(ProcessBuilder command, int repeats) throws IOException, InterruptedException {
        Path log = output.resolveSibling("log.txt");
        var seconds = new ArrayList<Double>();
        for (int i = 0; i < repeats; i++) {
            long start = System.nanoTime();
            int exit = command.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start()
                    .waitFor();
            seconds.add(Times.secondsSince(start));
            if (exit != 0) {
                throw new IOException(command.command() + " exited with " + exit + "; see " + log);
            }
        }
        return Times.median(seconds);
    }
}
