package porekey.rekey.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import porekey.rekey.decision.Shortlist;
import porekey.rekey.input.Drop;
import porekey.rekey.outcome.Cell;
import porekey.rekey.outcome.Forms;
import porekey.rekey.outcome.LinkedDrop;
import porekey.rekey.outcome.Offer;
import porekey.rekey.outcome.Target;

/** Accounts for the drop entries that an output does not use, so that none is lost. */
final class Leftovers {

    private final Target target;
    private final Cell[] cells;
    private final Map<Drop, BitSet> written = new HashMap<>();
    private final List<Orphan> orphans = new ArrayList<>();

    Leftovers(Target target, Cell[] cells) {
        this.target = target;
        this.cells = cells;
        var pooled = new HashSet<String>();
        for (int item = 0; item < cells.length; item++) {
            markWritten(item, pooled);
        }
        for (LinkedDrop each : target.drops()) {
            Drop drop = each.drop();
            BitSet used = written.computeIfAbsent(drop, unused -> new BitSet());
            for (int old = used.nextClearBit(0); old < drop.export().size(); old = used.nextClearBit(old + 1)) {
                Offer offer = drop.offer(old);
                if (offer.worthALook() && !isPooled(offer, pooled)) {
                    orphans.add(new Orphan(Shortlist.id(each.pairing(), old), offer));
                }
            }
        }
    }

    /** For cells that differ from the earlier ones only where {@link #onlyGains} holds. */
    Leftovers(Leftovers earlier, Cell[] cells, int[] changed) {
        this.target = earlier.target;
        this.cells = cells;
        earlier.written.forEach((drop, used) -> written.put(drop, (BitSet) used.clone()));
        var pooled = new HashSet<String>();
        for (int item : changed) {
            markWritten(item, pooled);
        }
        for (Orphan orphan : earlier.orphans) {
            Offer offer = orphan.offer();
            if (!Objects.requireNonNull(written.get(offer.drop())).get(offer.index()) && !isPooled(offer, pooled)) {
                orphans.add(orphan);
            }
        }
    }

    /** Whether a cell's change can only take entries away from the leftovers, as answering an open item does. */
    static boolean onlyGains(Cell before, Cell after) {
        Offer guess = OutputFile.guess(after);
        Offer earlierGuess = OutputFile.guess(before);
        return !before.outcome().translated()
                && (guess == null
                        || (earlierGuess != null
                                && guess.drop() == earlierGuess.drop()
                                && guess.index() == earlierGuess.index()));
    }

    private void markWritten(int item, Set<String> pooled) {
        Cell cell = cells[item];
        Offer origin = cell.origin();
        if (origin != null
                && cell.outcome().translated()
                && cell.forms().equals(target.reshaped(item, origin))
                && cell.forms().containsAll(origin.translation().forms())) {
            mark(written, origin);
            if (cell.pooled() || target.drops().size() > 1 || origin.drop() == null) {
                pooled.add(content(origin));
                // A merge keeps the comments of every part that agrees.
                (target.drops().size() > 1 ? target.parts(item) : List.<Cell>of())
                        .stream()
                                .filter(part -> part.outcome().translated()
                                        && part.offer().sameText(origin))
                                .forEach(part -> pooled.add(content(part.offer())));
            }
        }
    }

    private static boolean isPooled(Offer offer, Set<String> pooled) {
        return !pooled.isEmpty() && !offer.damaged() && pooled.contains(content(offer));
    }

    List<Orphan> orphans() {
        return Collections.unmodifiableList(orphans);
    }

    ObsoleteEntries obsoleteEntries(OutputOptions.Pending pending) {
        return new ObsoleteEntries(target, cells, written, orphans, pending);
    }

    private static void mark(Map<Drop, BitSet> marks, Offer offer) {
        if (offer.drop() != null) {
            marks.computeIfAbsent(offer.drop(), unused -> new BitSet()).set(offer.index());
        }
    }

    private static String content(Offer offer) {
        return offer.entry().text()
                + '\4'
                + String.join("\0", Forms.normalized(offer.translation().forms()))
                + '\4'
                + String.join("\0", offer.translation().comments());
    }
}
