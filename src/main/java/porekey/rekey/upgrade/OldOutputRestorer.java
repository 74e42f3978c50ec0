package porekey.rekey.upgrade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Header;
import porekey.formats.po.Translation;
import porekey.history.Answer;
import porekey.history.Decision;
import porekey.history.DecisionLog;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.OfferedText;
import porekey.history.Reason;
import porekey.history.UploadRecord;
import porekey.rekey.Job;
import porekey.rekey.Result;
import porekey.rekey.RunOutline;
import porekey.rekey.UploadImporter;
import porekey.rekey.input.Drop;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OwnTexts;
import porekey.rekey.output.RunOutput;
import porekey.rekey.portable.DecidedEntries;
import porekey.rekey.portable.EntryFinder;
import porekey.rekey.portable.EntryFinders;
import porekey.rekey.portable.PortableDecision;
import porekey.rekey.upgrade.released.OldCell;
import porekey.rekey.upgrade.released.OldOutput;
import porekey.rekey.upgrade.released.OldText;

/** Makes one output of the latest upload show what release 1.0 showed, by events wherever the two differ. */
record OldOutputRestorer(
        History history,
        UploadImporter.Imported imported,
        RunOutline.ShownOutput output,
        Job job,
        EntryFinders finders) {

    private record Text(
            int item,
            Translation translation,
            @Nullable OldText origin,
            @Nullable Reason question) {}

    /** Records the texts, and gives the decisions that the events so far do not make in the same way. */
    List<Decision> restore(Function<RunOutput, OldOutput> released, DecisionLog log, List<PortableDecision> inForce) {
        FileResult first = current(DecisionLog.EMPTY);
        // Marks the output as one that 1.0 had, even where nothing differs.
        addRecord(null, first);
        OldOutput old = released.apply(first.target());
        List<OldCell> cells = IntStream.range(0, first.target().fresh().size())
                .mapToObj(old::undecided)
                .collect(Collectors.toCollection(ArrayList::new));
        // First what an undo goes back to.
        restore(old, cells, DecisionLog.EMPTY);
        byItem(inForce).forEach((item, own) -> cells.set(item, old.decided(item, cells.get(item), own)));
        return restore(old, cells, log);
    }

    /** In rounds, since a cell may read another that has just been restored. */
    private List<Decision> restore(OldOutput old, List<OldCell> cells, DecisionLog log) {
        var decisions = new ArrayList<Decision>();
        var restored = new HashSet<Integer>();
        while (true) {
            FileResult now = current(log.with(decisions));
            List<Integer> differing = IntStream.range(0, cells.size())
                    .filter(item -> !agree(cells.get(item), now.cell(item)) && restored.add(item))
                    .boxed()
                    .toList();
            if (differing.isEmpty()) {
                return decisions;
            }
            var texts = new ArrayList<Text>();
            var questions = new ArrayList<Text>();
            for (int item : differing) {
                OldCell was = cells.get(item);
                PortableDecision decision = was.decision();
                if (decision != null) {
                    decisions.add(carriedOver(decision, was, item, now));
                } else {
                    Translation written = Objects.requireNonNullElse(was.written(), Translation.of(List.of("")));
                    texts.add(new Text(item, written, was.pending() ? null : was.origin(), null));
                    old.askedAbout(item, was)
                            .forEach(text -> questions.add(new Text(item, text.translation(), text, was.reason())));
                }
            }
            add(texts, now);
            add(questions, now);
        }
    }

    private Map<Integer, List<PortableDecision>> byItem(List<PortableDecision> decisions) {
        EntryFinder finder =
                finders.of(history.export(history.upload(history.lastUpload()).editedBuild()));
        var byItem = new HashMap<Integer, List<PortableDecision>>();
        for (PortableDecision decision : decisions) {
            finder.find(decision.entry())
                    .ifPresent(item -> byItem.computeIfAbsent(item, first -> new ArrayList<>())
                            .add(decision));
        }
        return byItem;
    }

    private Decision carriedOver(PortableDecision decision, OldCell was, int item, FileResult now) {
        var entries = DecidedEntries.find(decision, now, item, finders);
        KnownEntry source = Objects.requireNonNullElse(entries.candidate(), entries.entry());
        OldText seen = was.origin();
        OfferedText origin = seen == null
                ? null
                : OwnTexts.of(now.target(), now.states(), source.version()).stream()
                        .filter(text -> Forms.same(
                                text.translation().forms(), seen.translation().forms()))
                        .findFirst()
                        .orElse(new OfferedText(source, seen.translation(), null, 0));
        boolean corrected = was.forms().equals(decision.translations().get(output.path()));
        boolean sawOwnText =
                !OwnTexts.of(now.target(), now.states(), now.version(item)).isEmpty();
        var answer = new Answer(was.written(), origin, corrected, sawOwnText, was.notice());
        int upload = history.lastUpload();
        return entries.event(upload, upload, decision.reach(), Map.of(output.output(), answer));
    }

    /** An open question may have gained a better candidate, a conflict the project's text, and an empty entry either. */
    private static boolean agree(OldCell was, Cell is) {
        PortableDecision decision = was.decision();
        Decision holds = is.decision();
        if (decision != null || holds != null) {
            return decision != null && holds != null && holds.batch() == decision.id() && hasTheSameText(was, is);
        } else if (was.translated()) {
            return is.outcome().translated() && hasTheSameText(was, is);
        }
        return !was.pending()
                || (is.pending() && (was.forms().isEmpty() || was.forms().equals(is.forms())));
    }

    private static boolean hasTheSameText(OldCell was, Cell is) {
        return was.fuzzy() == is.fuzzy() && was.forms().equals(is.forms());
    }

    /** Under a record for each file that they came from, so that a conflict still shows who sent what. */
    private void add(List<Text> texts, FileResult now) {
        var records = new IdentityHashMap<@Nullable Drop, DropRecord>();
        for (Text text : texts) {
            OldText origin = text.origin();
            DropRecord drop =
                    records.computeIfAbsent(origin == null ? null : origin.drop(), from -> addRecord(from, now));
            history.addText(
                    new OfferedText(
                            now.target().entry(text.item()),
                            text.translation(),
                            drop,
                            origin == null ? 0 : origin.line()),
                    null,
                    text.question());
        }
    }

    private DropRecord addRecord(@Nullable Drop from, FileResult now) {
        UploadRecord upload = history.upload(history.lastUpload());
        int build = output.edited() ? upload.editedBuild() : upload.build();
        var drop = new DropRecord(
                history.drops().size(),
                upload.number(),
                output.output(),
                build,
                DropRecord.Kind.UPGRADE,
                from == null ? output.path() : from.name(),
                "",
                from == null || !from.delivery().sender().isKnown()
                        ? upload.sender()
                        : from.delivery().sender(),
                Header.NONE,
                now.dialect(),
                false,
                false,
                build,
                "",
                null);
        history.add(drop);
        if (!imported.outline().useStored()) {
            history.remove(drop.id(), upload.number() + 1);
        }
        return drop;
    }

    private FileResult current(DecisionLog log) {
        RunOutline all = imported.outline();
        var one = new RunOutline(all.upload(), all.useStored(), List.of(output), List.of(), List.of(), List.of());
        return Result.of(
                        history, log, new UploadImporter.Imported(imported.template(), one), job.rules(), job.options())
                .files()
                .get(0);
    }
}
