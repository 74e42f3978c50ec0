package porekey.rekey.portable;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.history.Answer;
import porekey.history.Decision;
import porekey.history.DropRecord;
import porekey.history.KnownEntry;
import porekey.history.Reach;
import porekey.rekey.output.FileResult;

/** The entries that a portable decision names, as the drops of one output have them. */
public record DecidedEntries(
        PortableDecision decision,
        KnownEntry entry,
        @Nullable KnownEntry candidate,
        List<KnownEntry> lookalikes,
        List<String> overruledKeys) {

    public static DecidedEntries find(PortableDecision decision, FileResult file, int item, EntryFinders finders) {
        List<DropRecord> drops = file.states().scope().deliveries();
        EntryIdentity wanted = decision.candidate();
        KnownEntry candidate =
                wanted == null ? null : finders.find(wanted, drops).orElse(null);
        KnownEntry entry = file.target().entry(item);
        return new DecidedEntries(
                decision,
                entry,
                candidate,
                decision.lookalikes().stream()
                        .flatMap(twin -> finders.find(twin, drops).stream())
                        .toList(),
                decision.passedOver().stream()
                        .flatMap(other -> finders.find(other, drops).stream())
                        .filter(other -> other.version() == entry.version() && !other.equals(candidate))
                        .map(other -> other.unit().key())
                        .toList());
    }

    public Decision event(int seen, int firstRun, Reach reach, Map<Integer, Answer> answers) {
        return new Decision(
                decision.id(),
                seen,
                firstRun,
                decision.actor(),
                decision.at(),
                decision.action(),
                reach,
                entry,
                candidate,
                lookalikes,
                overruledKeys,
                answers);
    }
}
