package porekey.rekey.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.history.Action;
import porekey.history.Answer;
import porekey.history.Decision;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.history.Reach;
import porekey.history.Reason;
import porekey.history.state.Notices;
import porekey.history.state.State;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OwnTexts;

/**
 * Turns portable decisions into events of a run's history. Such a decision has no place in that history's sequence, so
 * in each output it is put after the run's upload if it had seen the texts that are there, and before it if not.
 */
public record PortableReader(List<FileResult> files, KnownExport build, EntryFinders finders) {

    private record Placed(boolean sawTheUpload, Answer answer) {}

    public List<Decision> read(List<PortableDecision> decisions) {
        var events = new ArrayList<Decision>();
        for (PortableDecision decision : decisions) {
            finders.of(build)
                    .find(decision.entry())
                    .ifPresent(item ->
                            files.forEach(file -> event(decision, item, file).ifPresent(events::add)));
        }
        return events;
    }

    /** The translations that the template and the drops have for the entry itself. */
    public static List<OfferedText> textsOf(FileResult file, int item) {
        var texts = new ArrayList<>(OwnTexts.of(file.target(), file.states(), file.version(item)));
        State state = file.cell(item).state();
        if (state instanceof State.Borrowed
                || (state.reason() != null && state.reason().aboutTexts())) {
            OwnTexts.add(texts, state.origin());
        }
        return texts;
    }

    /** One for each output, since each has its own drops to find the candidate in. */
    private Optional<Decision> event(PortableDecision decision, int item, FileResult file) {
        var entries = DecidedEntries.find(decision, file, item, finders);
        KnownEntry candidate = entries.candidate();
        List<String> overruled = entries.overruledKeys();
        PortableDecision.Seen seen = decision.files().get(file.path());
        Placed placed = seen == null ? null : inItsOwnFile(decision, seen, item, file, candidate, overruled);
        if (seen == null && decision.reach() != Reach.NOWHERE_ELSE) {
            placed = inAnotherFile(decision, item, file, candidate, overruled);
        }
        return Optional.ofNullable(placed)
                .map(each -> entries.event(
                        each.sawTheUpload() ? file.states().scope().upload() : 0,
                        0,
                        Reach.NOWHERE_ELSE,
                        Map.of(file.output(), each.answer())));
    }

    private static @Nullable Placed inItsOwnFile(
            PortableDecision decision,
            PortableDecision.Seen seen,
            int item,
            FileResult file,
            @Nullable KnownEntry candidate,
            List<String> overruled) {
        Cell cell = file.cell(item);
        List<String> correction = decision.translations().get(file.path());
        List<OfferedText> texts = textsOf(file, item);
        Predicate<OfferedText> unseen = offer -> !seen.knows(offer.entry(), offer.translation())
                && !(correction != null
                        && Forms.same(correction, offer.translation().forms()))
                && !overruled.contains(offer.entry().key());
        List<OfferedText> offers = Stream.concat(
                        candidate == null
                                ? Stream.empty()
                                : OwnTexts.of(file.target(), file.states(), candidate.version()).stream(),
                        texts.stream().filter(OfferedText::fromTemplate))
                .toList();
        OfferedText chosen = offers.stream()
                .filter(offer -> seen.chosen().indexOf(PortableDecision.textDigest(offer.translation())) == 0)
                .findFirst()
                .orElse(null);
        Reason reason = cell.reason();
        boolean aboutTexts = seen.aboutTexts() || (reason != null && reason.aboutTexts());
        List<OfferedText> later = texts.stream()
                .filter(offer -> unseen.test(offer) && offer.translation().finished() && cameAfter(decision, offer))
                .toList();
        if (!later.isEmpty()) {
            return correction != null || decision.action() != Action.ACCEPT
                    ? outranked(decision, item, file, later.get(0))
                    : null;
        } else if ((aboutTexts && texts.stream().anyMatch(unseen))
                || (isNewDoubt(cell, candidate) && unseen.test(cell.offer()) && cameAfter(decision, cell.offer()))) {
            return null;
        }
        OfferedText latest = offers.stream()
                .filter(offer -> !offer.fromTemplate())
                .findFirst()
                .orElse(null);
        boolean redelivered = latest != null
                && cameAfter(decision, latest)
                && !seen.knows(latest.entry(), latest.translation())
                && !seen.chosen().contains(PortableDecision.textDigest(latest.translation()));
        if (correction != null || (chosen != null && !redelivered)) {
            return new Placed(true, answer(decision, item, file, correction, chosen == null ? latest : chosen));
        }
        // Of several texts in conflict, one that was not on offer here was not chosen here.
        return seen.aboutTexts() && decision.action() != Action.REJECT && decision.candidate() != null
                ? null
                : carryOut(decision, item, file, candidate, latest);
    }

    /** Paid work is never blanked, and a text that the person had seen and set aside is no rival to it. */
    private static @Nullable Placed outranked(PortableDecision decision, int item, FileResult file, OfferedText later) {
        List<String> correction = decision.translations().get(file.path());
        State state = file.cell(item).state();
        if (state instanceof State.Conflict) {
            String notice = Notices.outranked(decision.action(), correction, decision.actor());
            return new Placed(
                    true,
                    new Answer(
                            later.translation().reworded(later.translation().forms(), false),
                            later,
                            false,
                            true,
                            notice));
        }
        return state instanceof State.Delivered
                ? new Placed(false, answer(decision, item, file, correction, null))
                : null;
    }

    private static @Nullable Placed inAnotherFile(
            PortableDecision decision,
            int item,
            FileResult file,
            @Nullable KnownEntry candidate,
            List<String> overruled) {
        Cell cell = file.cell(item);
        Reason reason = cell.reason();
        OfferedText latest = candidate == null
                ? null
                : OwnTexts.of(file.target(), file.states(), candidate.version()).stream()
                        .findFirst()
                        .orElse(null);
        if (reason != null) {
            return reason.aboutTexts() || isNewDoubt(cell, candidate)
                    ? null
                    : carryOut(decision, item, file, candidate, latest);
        }
        boolean everywhere = decision.reach() == Reach.EVERYWHERE;
        if (!cell.outcome().translated()) {
            return everywhere && decision.action() != Action.REJECT
                    ? carryOut(decision, item, file, candidate, latest)
                    : null;
        } else if (decision.action() == Action.ACCEPT) {
            return overruled.isEmpty() || cell.pooled() ? null : new Placed(false, new Answer(null, null, false, true));
        }
        return everywhere
                ? new Placed(!cameAfter(decision, cell.offer()), new Answer(null, latest, false, true))
                : null;
    }

    /** With a text that the person has not seen. An accepted one is then read from the candidate, with all its doubts. */
    private static @Nullable Placed carryOut(
            PortableDecision decision,
            int item,
            FileResult file,
            @Nullable KnownEntry candidate,
            @Nullable OfferedText latest) {
        if (candidate == null) {
            boolean needsNone = decision.action() != Action.ACCEPT && decision.candidate() == null;
            return needsNone ? new Placed(true, new Answer(null, null, false, true)) : null;
        } else if (decision.action() != Action.ACCEPT) {
            return new Placed(true, new Answer(null, latest, false, true));
        }
        return candidate.version() == file.version(item)
                ? null
                : new Placed(false, new Answer(null, null, false, true));
    }

    private static Answer answer(
            PortableDecision decision,
            int item,
            FileResult file,
            @Nullable List<String> correction,
            @Nullable OfferedText offer) {
        if (correction != null) {
            return Answer.writing(correction, offer, true, true);
        }
        return offer != null && decision.action() == Action.ACCEPT
                ? Answer.writing(file.target().reshaped(item, offer), offer, false, true)
                : new Answer(null, offer, false, true);
    }

    /** Whether the entry's own source has translations that disagree, while the decision took one of an older source. */
    private static boolean isNewDoubt(Cell cell, @Nullable KnownEntry candidate) {
        return cell.reason() == Reason.AMBIGUOUS
                && candidate != null
                && !candidate.unit().sameSource(cell.offer().entry());
    }

    private static boolean cameAfter(PortableDecision decision, OfferedText offer) {
        DropRecord drop = offer.drop();
        return drop == null || offer.fromTemplate() || drop.sender().at().isAfter(decision.asOf());
    }
}
