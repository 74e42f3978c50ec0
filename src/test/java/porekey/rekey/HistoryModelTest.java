package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import porekey.history.Action;
import porekey.history.Reason;
import porekey.history.state.Outcome;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;

/** Plays random builds, deliveries, decisions and undos. Every text names its string and source, so every twin has its own. */
class HistoryModelTest {
    private static final int STEPS = 40;

    /** One string in one build. */
    private record Line(int string, String key, String source, String place) {
        String id() {
            return string + "~" + source.length();
        }
    }

    /** What a translator holds. */
    private record File(List<Line> lines, Map<String, String> texts) {}

    private final Studio studio = new Studio();
    private final PlainProject plain = new PlainProject();
    private final List<File> exports = new ArrayList<>();
    private final File[] lastSent = new File[2];
    private final List<Long> batches = new ArrayList<>();
    private final List<Line> left = new ArrayList<>();
    private final Set<String> translated = new HashSet<>();
    private List<Line> lines = new ArrayList<>();
    private Random random;
    private boolean placed;
    private int strings;
    private int texts;
    private int cells;
    private int needless;

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whereEveryTwinHasItsPlaceTheProjectHasThePlainOnesTextOrAsks(int seed) {
        play(seed, true, () -> {
            Result result = studio.result();
            for (int item = 0; item < lines.size(); item++) {
                Cell cell = result.files().get(0).cell(item);
                PlainProject.Cell expected = plain.cell(lines.get(item).id());
                boolean conflict = cell.reason() == Reason.CONFLICT;
                if (!conflict) {
                    assertThat(new PlainProject.Cell(text(cell), false))
                            .as(lines.get(item).toString())
                            .isEqualTo(expected);
                } else if (!expected.conflict()) {
                    // Of equally near bases the oldest counts, so a small file may be asked about. Its text is on
                    // offer.
                    assertThat(result.candidates(item))
                            .flatExtracting(option -> option.forms("de.po"))
                            .contains(expected.text().replace("?", ""));
                    needless++;
                }
                cells++;
            }
        });
        assertThat(needless).as("needless questions").isLessThan(cells / 6);
    }

    /** Only keys tell these twins apart, so a person is asked, and answers late or never. */
    @ParameterizedTest
    @MethodSource("seeds")
    void whereTwinsHaveNoPlaceNoneGetsAnothersTextAndNoneIsLost(int seed) {
        play(seed, false, () -> {
            Result result = studio.result();
            for (int item = 0; item < lines.size(); item++) {
                Cell cell = result.files().get(0).cell(item);
                Line line = lines.get(item);
                assertThat(text(cell)).as(line.toString()).matches("|\\??T" + line.string() + "~.*");
                if (translated.contains(line.id())) {
                    assertThat(cell.outcome()).as(line.toString()).isNotEqualTo(Outcome.UNTRANSLATED);
                }
            }
        });
    }

    private void play(int seed, boolean withPlaces, Runnable check) {
        random = new Random(seed);
        placed = withPlaces;
        while (lines.size() < 14) {
            lines.add(newLine(lines.size() < 6 ? "Shared line " + "ab".charAt(lines.size() % 2) : null));
        }
        var first = new File(lines, lines.stream().collect(Collectors.toMap(Line::id, this::newText)));
        studio.upload(Sheet.template(rows(lines, Map.of())), Sheet.drop("de", rows(lines, first.texts())));
        plain.deliver(first.texts(), Map.of());
        translated.addAll(first.texts().keySet());
        Result standing = studio.result();
        for (int step = 0; step < STEPS; step++) {
            FileResult file = studio.result().files().get(0);
            exports.add(new File(
                    lines,
                    IntStream.range(0, lines.size())
                            .boxed()
                            .collect(Collectors.toMap(item -> lines.get(item).id(), item -> text(file.cell(item))))));
            switch (random.nextInt(8)) {
                case 0, 1 -> build();
                case 2, 3, 4 -> deliver(random.nextInt(2));
                case 5, 6 -> decide();
                default -> undo();
            }
            check.run();
            Result afresh = studio.result();
            standing = standing.outline().equals(afresh.outline()) ? standing.under(afresh.decisionLog()) : afresh;
            assertThat(Sheet.output(standing)).as("brought up to date").isEqualTo(Sheet.output(afresh));
        }
    }

    private void build() {
        var next = new ArrayList<Line>();
        boolean rekey = random.nextBoolean();
        for (Line line : lines) {
            int luck = line.source().startsWith("Shared") ? -1 : random.nextInt(14);
            String source = luck == 0 ? line.source() + " too" : line.source();
            (luck == 1 ? left : next).add(new Line(line.string(), rekey ? newKey() : line.key(), source, line.place()));
        }
        next.add(left.isEmpty() || random.nextBoolean() ? newLine(null) : left.remove(0));
        // Sorted by key, as Unreal does it, so that order tells nothing.
        next.sort(Comparator.comparing(Line::key));
        lines = next;
        studio.build(rows(lines, Map.of()));
    }

    /** From a recent export or from the translator's own last file; whole, or only what was changed. */
    private void deliver(int translator) {
        File from = lastSent[translator] != null && random.nextInt(3) == 0
                ? lastSent[translator]
                : exports.get(Math.max(0, exports.size() - 1 - random.nextInt(5)));
        var sent = new HashMap<>(from.texts());
        var changed = new ArrayList<Line>();
        for (Line line : from.lines()) {
            if (random.nextInt(6) == 0) {
                sent.put(line.id(), (random.nextInt(6) == 0 ? "?" : "") + newText(line));
                changed.add(line);
                translated.add(line.id());
            }
        }
        List<Line> included = changed.isEmpty() || random.nextInt(4) > 0 ? from.lines() : changed;
        sent.keySet().retainAll(included.stream().map(Line::id).toList());
        lastSent[translator] = new File(included, sent);
        studio.deliver(rows(included, sent));
        plain.deliver(sent, from.texts());
    }

    private void decide() {
        int item = random.nextInt(lines.size());
        Line line = lines.get(item);
        Result result = studio.result();
        Cell cell = result.files().get(0).cell(item);
        Optional<ItemCandidate> own = result.candidates(item).stream()
                .filter(option ->
                        option.forms("de.po").stream().anyMatch(text -> text.startsWith("T" + line.string() + "~")))
                .findFirst();
        String text = newText(line);
        Choice choice = new Choice(item, Action.ACCEPT, null, null, Map.of("de.po", List.of(text)), true, false);
        if (cell.pending() && cell.reason() != Reason.CONFLICT && own.isPresent()) {
            text = own.get().forms("de.po").get(0);
            choice = Choice.of(item, Action.ACCEPT, own.get().id());
        }
        batches.add(studio.decide(choice));
        plain.decide(batches.get(batches.size() - 1), line.id(), text);
    }

    private void undo() {
        if (!batches.isEmpty()) {
            long batch = batches.remove(random.nextInt(batches.size()));
            studio.undo(batch).upload(null);
            plain.undo(batch);
        }
    }

    private Line newLine(String source) {
        int string = strings++;
        String words = random.ints(4)
                .mapToObj(word -> Integer.toUnsignedString(word, 36).replaceAll("\\d", "o"))
                .collect(Collectors.joining(" "));
        return new Line(
                string,
                newKey(),
                source == null ? words : source,
                placed || source == null ? "/Game/" + newKey() + ".Text" : "");
    }

    private String newKey() {
        return HexFormat.of().withUpperCase().toHexDigits(random.nextLong())
                + HexFormat.of().withUpperCase().toHexDigits(random.nextLong());
    }

    private String newText(Line line) {
        return "T" + line.id() + "." + texts++;
    }

    private static String text(Cell cell) {
        return cell.forms().isEmpty()
                ? ""
                : (cell.written().fuzzy() ? "?" : "") + cell.forms().get(0);
    }

    private static String rows(List<Line> lines, Map<String, String> texts) {
        return lines.stream()
                .map(line -> {
                    String text = texts.getOrDefault(line.id(), "");
                    return (text.startsWith("?") ? "?" : "") + line.key() + " | " + line.source() + " | "
                            + text.replace("?", "") + " | " + line.place();
                })
                .collect(Collectors.joining("\n"));
    }
}
