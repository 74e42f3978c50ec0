package porekey.rekey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import porekey.formats.po.Dialect;
import porekey.formats.po.Refusal;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;
import porekey.history.DecisionLog;
import porekey.history.Export;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.KnownExport;
import porekey.history.state.Outcome;
import porekey.history.state.Prefer;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.match.Unit;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.DropReader;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Progress;
import porekey.rekey.input.Template;
import porekey.rekey.input.TemplateInputs;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;

/**
 * Tests the matcher on two revisions whose keys held. The keys give the true pairing; they are then hidden, with all
 * that betrays them. An old revision without translations is given a different one for each entry, the hardest case.
 */
public final class Evaluation {
    private static final Pattern BETRAYS_KEY = Pattern.compile("Key:.*|[A-Za-z0-9]{5}");

    private final InputFile file;
    private final Template template;
    private final List<Unit> original;
    private final Drop hidden;
    private final int[] truth;
    private final List<Warning> warnings = new ArrayList<>();

    /**
     * A finished translation that is another entry's.
     *
     * @param own the old entry that it really was
     * @param taken the one whose translation it got, under its real key
     */
    public record Wrong(Unit entry, Text own, Text taken) {}

    /** An old entry with its translation. */
    public record Text(Unit entry, List<String> forms, int line) {}

    /**
     * How one rule set did.
     *
     * @param unchanged translated entries whose source stayed
     * @param carried those of them that were written with their own translation
     * @param pending all entries that wait for a person
     * @param edited translated entries whose source changed
     * @param suggested those of them whose best candidate is their own old entry
     */
    public record Score(int unchanged, int carried, List<Wrong> wrong, int pending, int edited, int suggested) {}

    /** Throws a {@link Refusal} if a file cannot be read, or the two have no key in common. */
    public Evaluation(InputFile old, InputFile fresh, Limits limits) {
        file = fresh;
        TemplateInputs inputs = TemplateInputs.of(fresh, null);
        template = Template.read(inputs, limits).withoutLanguage();
        Drop drop = DropReader.of(limits, template, inputs).read(Delivery.of(old));
        boolean translated = drop.translations().stream().anyMatch(Translation::finished);
        List<Integer> order = hiddenOrder(drop);
        original = order.stream().map(drop.export()::unit).toList();
        hidden = new Drop(
                drop,
                new Export(
                        order.stream().map(drop.export().messages()::get).toList(),
                        IntStream.range(0, order.size())
                                .mapToObj(i -> withoutKey(original.get(i), i, drop.dialect()))
                                .toList()),
                order.stream()
                        .map(i -> translated ? drop.translations().get(i) : Translation.of(List.of("entry " + (i + 1))))
                        .toList(),
                order.stream().mapToInt(drop::line).toArray());
        truth = pairByKey();

        long held = Arrays.stream(truth).filter(index -> index >= 0).count();
        if (held == 0) {
            throw new Refusal(
                    "no-keys-held",
                    old.name(),
                    0,
                    "it has no key in common with " + fresh.name()
                            + ", so there is no right answer to test against. Give two revisions whose keys held.");
        } else if (held * 2 < Math.min(truth.length, original.size())) {
            warnings.add(new Warning(
                    "few-keys-held", old.name(), 0, "only " + held + " keys held, and only those entries are judged."));
        }
        drop.warnings().stream()
                .filter(warning -> !warning.code().equals("no-translations"))
                .forEach(warnings::add);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    public Score score(RuleSet rules) {
        Export fresh = template.export();
        var history = new History();
        Job job = Job.of(file, List.of())
                .with(rules)
                .with(new JobOptions(Prefer.NEITHER, JobOptions.Source.MSGID, false, false));
        UploadImporter.Imported imported = new UploadImporter(job, RunContext.ALONE, history, DecisionLog.EMPTY)
                .record(template, List.of(hidden), Progress.SILENT);
        FileResult linked = Result.of(history, DecisionLog.EMPTY, imported, rules, job.options())
                .files()
                .get(0);
        KnownExport.Positions positions = history.export(
                        linked.states().scope().deliveries().get(0).export())
                .positions();
        var wrong = new ArrayList<Wrong>();
        int unchanged = 0;
        int carried = 0;
        int pending = 0;
        int edited = 0;
        int suggested = 0;
        for (int item = 0; item < truth.length; item++) {
            Cell cell = linked.cell(item);
            pending += cell.pending() ? 1 : 0;
            Translation translation =
                    truth[item] < 0 ? null : hidden.translations().get(truth[item]);
            if (translation == null || !translation.finished()) {
                continue;
            }
            Text own = revealed(truth[item]);
            boolean right = cell.outcome() != Outcome.UNTRANSLATED
                    && Forms.same(cell.offer().translation().forms(), own.forms());
            if (!own.entry().sameSource(fresh.unit(item))) {
                edited++;
                suggested += right ? 1 : 0;
            } else {
                unchanged++;
                carried += cell.finished() && right ? 1 : 0;
                if (cell.finished() && !right) {
                    wrong.add(new Wrong(
                            fresh.unit(item),
                            own,
                            revealed(positions.of(cell.offer().version()))));
                }
            }
        }
        return new Score(unchanged, carried, wrong, pending, edited, suggested);
    }

    private Text revealed(int old) {
        return new Text(original.get(old), hidden.translations().get(old).forms(), hidden.line(old));
    }

    private int[] pairByKey() {
        var byKey = new HashMap<String, Integer>();
        var byKeyAndSource = new HashMap<String, Integer>();
        for (int old = 0; old < original.size(); old++) {
            Unit unit = original.get(old);
            if (!unit.obsolete()) {
                byKey.merge(unit.key(), old, (one, other) -> -1);
                byKeyAndSource.merge(unit.key() + '\4' + unit.text(), old, (one, other) -> -1);
            }
        }
        List<Unit> fresh = template.export().units();
        Map<String, Long> bearers = fresh.stream().collect(Collectors.groupingBy(Unit::key, Collectors.counting()));
        return fresh.stream()
                .mapToInt(unit -> byKeyAndSource.getOrDefault(
                        unit.key() + '\4' + unit.text(),
                        bearers.getOrDefault(unit.key(), 0L) == 1 ? byKey.getOrDefault(unit.key(), -1) : -1))
                .toArray();
    }

    /** Unreal sorts an export by key, so there new keys bring a new order. */
    private static List<Integer> hiddenOrder(Drop drop) {
        var order =
                new ArrayList<>(IntStream.range(0, drop.export().size()).boxed().toList());
        if (drop.dialect() == Dialect.UNREAL) {
            Collections.shuffle(order, new Random(1));
        }
        return order;
    }

    private static Unit withoutKey(Unit unit, int position, Dialect dialect) {
        List<String> notes = dialect == Dialect.UNREAL || dialect == Dialect.LIBREOFFICE
                ? unit.notes().stream()
                        .filter(note -> !BETRAYS_KEY.matcher(note).matches())
                        .toList()
                : unit.notes();
        String key = Forms.digest("hidden", List.of(String.valueOf(position)));
        return new Unit(key, unit.source(), unit.plural(), unit.locations(), notes, unit.obsolete());
    }
}
