package porekey.rekey.upgrade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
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
import porekey.history.Reach;
import porekey.history.Reason;
import porekey.history.UploadRecord;
import porekey.history.state.State;
import porekey.rekey.Job;
import porekey.rekey.Result;
import porekey.rekey.RunOutline;
import porekey.rekey.UploadImporter;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OwnTexts;
import porekey.rekey.portable.EntryFinders;
import porekey.rekey.portable.PortableDecision;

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
            @Nullable OfferedText origin,
            @Nullable Reason question) {}

    /** Decided cells are left to {@link #decisions}. */
    void restoreTexts(FileResult old, DecisionLog log) {
        FileResult now = current(log);
        var texts = new ArrayList<Text>();
        var questions = new ArrayList<Text>();
        for (int item = 0; item < imported.template().live().size(); item++) {
            Cell was = old.cell(item);
            Cell is = now.cell(item);
            if (was.decision() != null || agree(was, is)) {
                continue;
            }
            OfferedText standing = was.state() instanceof State.Conflict conflict
                    ? conflict.standing()
                    : was.pending() ? null : was.origin();
            texts.add(new Text(
                    item, Objects.requireNonNullElse(was.written(), Translation.of(List.of(""))), standing, null));
            List<OfferedText> doubted = !was.pending()
                    ? List.of()
                    : was.state().rivals().isEmpty()
                            ? List.of(was.offer())
                            : was.state().rivals();
            for (OfferedText offer : doubted) {
                questions.add(new Text(item, offer.translation(), offer, was.reason()));
            }
        }
        add(texts, now);
        add(questions, now);
    }

    /** For the cells that were decided in 1.0, and that the events so far do not decide in the same way. */
    List<Decision> decisions(FileResult old, DecisionLog log, List<PortableDecision> portable) {
        FileResult now = current(log);
        var reaches = new HashMap<List<Object>, Reach>();
        portable.forEach(
                each -> reaches.putIfAbsent(List.of(each.id(), each.entry().source(), each.action()), each.reach()));
        var oldFinders = new EntryFinders(old.states().history());
        Function<KnownEntry, Optional<KnownEntry>> here = entry ->
                finders.find(oldFinders.identify(entry), now.states().scope().deliveries());
        int upload = history.lastUpload();
        var decisions = new ArrayList<Decision>();
        for (int item = 0; item < imported.template().live().size(); item++) {
            Cell was = old.cell(item);
            Decision decision = was.decision();
            Decision holds = now.cell(item).decision();
            if (decision == null
                    || (holds != null
                            && holds.batch() == decision.batch()
                            && Forms.same(was.forms(), now.cell(item).forms()))) {
                continue;
            }
            KnownEntry entry = now.target().entry(item);
            KnownEntry candidate =
                    Optional.ofNullable(decision.candidate()).flatMap(here).orElse(null);
            OfferedText seen = was.origin();
            OfferedText origin = seen == null
                    ? null
                    : OwnTexts.of(now.target(), now.states(), (candidate == null ? entry : candidate).version())
                            .stream()
                            .filter(seen::sameText)
                            .findFirst()
                            .orElse(new OfferedText(
                                    candidate == null ? entry : candidate, seen.translation(), null, 0));
            boolean corrected = decision.answers().values().stream().anyMatch(Answer::corrected);
            boolean sawOwnText =
                    !OwnTexts.of(now.target(), now.states(), entry.version()).isEmpty();
            decisions.add(new Decision(
                    decision.batch(),
                    upload,
                    upload,
                    decision.actor(),
                    decision.at(),
                    decision.action(),
                    reaches.getOrDefault(
                            List.of(decision.batch(), entry.unit().source(), decision.action()), Reach.NOWHERE_ELSE),
                    entry,
                    candidate,
                    decision.lookalikes().stream()
                            .flatMap(twin -> here.apply(twin).stream())
                            .toList(),
                    decision.overruledKeys(),
                    Map.of(output.output(), new Answer(was.written(), origin, corrected, sawOwnText, was.notice()))));
        }
        return decisions;
    }

    /** An open question may have gained a better candidate, and an untranslated entry a question. */
    private static boolean agree(Cell was, Cell is) {
        if (was.outcome().translated()) {
            return is.outcome().translated()
                    && is.decision() == null
                    && was.fuzzy() == is.fuzzy()
                    && was.forms().equals(is.forms());
        }
        return is.decision() == null
                && (!was.pending()
                        || (is.pending()
                                && (was.forms().isEmpty() || was.forms().equals(is.forms()))));
    }

    /** Under a record for each file that they came from, so that a conflict still shows who sent what. */
    private void add(List<Text> texts, FileResult now) {
        var byDrop = new TreeMap<Integer, List<Text>>();
        for (Text text : texts) {
            DropRecord drop = text.origin() == null ? null : text.origin().drop();
            byDrop.computeIfAbsent(drop == null ? -1 : drop.id(), id -> new ArrayList<>())
                    .add(text);
        }
        int upload = history.lastUpload();
        UploadRecord record = history.upload(upload);
        for (List<Text> own : byDrop.values()) {
            OfferedText first = own.get(0).origin();
            DropRecord from = first == null ? null : first.drop();
            int build = output.edited() ? record.editedBuild() : record.build();
            var drop = new DropRecord(
                    history.drops().size(),
                    upload,
                    output.output(),
                    build,
                    DropRecord.Kind.UPGRADE,
                    from == null ? output.path() : from.name(),
                    "",
                    from == null || !from.sender().isKnown() ? record.sender() : from.sender(),
                    Header.NONE,
                    now.dialect(),
                    false,
                    false,
                    build,
                    "",
                    null);
            history.add(drop);
            if (!imported.outline().useStored()) {
                history.remove(drop.id(), upload + 1);
            }
            for (Text text : own) {
                int line = text.origin() == null ? 0 : text.origin().line();
                history.addText(
                        new OfferedText(now.target().entry(text.item()), text.translation(), drop, line),
                        null,
                        text.question());
            }
        }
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
