package porekey.rekey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.po.Entry;
import porekey.po.Message;
import porekey.po.Translation;
import porekey.po.Warning;

/** Accounts for the drop entries that an output does not use, so that none is lost. */
final class Leftovers {
    private static final String MERGE_MARK = "#-#-#-#-#";

    private final Target target;
    private final Cell[] cells;
    private final Map<Drop, BitSet> written = new HashMap<>();
    private final List<Orphan> orphans = new ArrayList<>();

    /** An entry to append as obsolete. */
    record Obsolete(Message message, Translation translation) {}

    /**
     * @param inPlace the lines of the template's own obsolete entries that stay where they are
     * @param homeless translations that no entry of the file can hold
     * @param roomy whether every entry that wanted a place got one of its own
     */
    record Layout(Set<Integer> inPlace, List<Obsolete> appended, List<Warning> homeless, boolean roomy) {}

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
        if (origin != null && cell.outcome().translated() && cell.forms().equals(target.reshaped(item, origin))) {
            mark(written, origin);
            if (cell.pooled() || target.drops().size() > 1 || origin.drop() == null) {
                pooled.add(content(origin));
            }
        }
    }

    private static boolean isPooled(Offer offer, Set<String> pooled) {
        return !pooled.isEmpty() && !offer.damaged() && pooled.contains(content(offer));
    }

    List<Orphan> orphans() {
        return Collections.unmodifiableList(orphans);
    }

    Layout layout(OutputOptions.Pending pending) {
        var layout = new Layout(new HashSet<>(), new ArrayList<>(), new ArrayList<>(), false);
        var taken = new HashMap<GettextId, List<String>>(cells.length * 4 / 3 + 1);
        for (int item = 0; item < cells.length; item++) {
            taken.put(GettextId.of(target.plan().fresh().messages().get(item)), cells[item].forms());
        }
        keepTemplateObsoletes(layout, taken);

        Map<Drop, BitSet> homeless = new HashMap<>();
        orphans.forEach(orphan -> mark(homeless, orphan.offer()));
        Map<Drop, BitSet> wanted = new HashMap<>();
        homeless.forEach((drop, entries) -> wanted.put(drop, (BitSet) entries.clone()));
        Map<Drop, Map<Integer, Unit>> heldFor = new HashMap<>();
        for (int item = 0; item < cells.length; item++) {
            Offer guess = OutputFile.guess(cells[item]);
            if (guess != null && pending == OutputOptions.Pending.FUZZY) {
                wanted.getOrDefault(guess.drop(), new BitSet()).clear(guess.index());
            } else if (guess != null) {
                // Even if it is written elsewhere: it keeps the entry pending when this output comes back as a drop.
                mark(wanted, guess);
                heldFor.computeIfAbsent(guess.drop(), drop -> new HashMap<>())
                        .putIfAbsent(guess.index(), target.plan().fresh().unit(item));
            }
        }
        for (LinkedDrop each : target.drops()) {
            Drop drop = each.drop();
            wanted.getOrDefault(drop, new BitSet()).stream().forEach(old -> {
                if (!append(
                                naming(
                                        drop.offer(old),
                                        heldFor.getOrDefault(drop, Map.of()).get(old)),
                                layout,
                                taken)
                        && homeless.getOrDefault(drop, new BitSet()).get(old)) {
                    layout.homeless().add(warning(drop, drop.offer(old)));
                }
            });
        }
        int places = wanted.values().stream().mapToInt(BitSet::cardinality).sum();
        return new Layout(
                layout.inPlace(),
                layout.appended(),
                layout.homeless(),
                layout.appended().size() == places);
    }

    /** They stay if they are this language's: by the template's header, or because a drop has the very same entry. */
    private void keepTemplateObsoletes(Layout layout, Map<GettextId, List<String>> taken) {
        List<Entry> all = target.template().catalog().entries();
        if (all.size() == cells.length) {
            return;
        }
        var delivered = new HashMap<Obsolete, Boolean>();
        for (LinkedDrop each : target.drops()) {
            List<Message> messages = each.drop().export().messages();
            for (int old = 0; old < messages.size(); old++) {
                if (messages.get(old).obsolete()) {
                    boolean revived =
                            written.getOrDefault(each.drop(), new BitSet()).get(old);
                    delivered.put(
                            new Obsolete(
                                    messages.get(old),
                                    each.drop().translations().get(old)),
                            !revived);
                }
            }
        }
        for (Entry entry : all) {
            if (entry.message().obsolete()
                    && delivered.getOrDefault(
                            new Obsolete(entry.message(), entry.translation()),
                            target.plan().sharesLanguage())
                    && taken.putIfAbsent(
                                    GettextId.of(entry.message()),
                                    entry.translation().forms())
                            == null) {
                layout.inPlace().add(entry.start());
            }
        }
    }

    /**
     * An obsolete entry has lost the neighbours and the key that made it a candidate, so its {@code #|} line names the
     * source that it waits for. One that is flagged or already obsolete keeps its own lines.
     */
    private static Offer naming(Offer offer, @Nullable Unit waiting) {
        Translation old = offer.translation();
        if (waiting == null || old.fuzzy() || offer.entry().obsolete() || waiting.sameSource(offer.entry())) {
            return offer;
        }
        var named = new Translation.Previous(null, waiting.source(), null);
        return new Offer(
                offer.drop(),
                offer.index(),
                offer.entry(),
                new Translation(old.forms(), false, old.comments(), named, old.damage()));
    }

    /** Whether the output now holds this translation under its id. */
    private static boolean append(Offer offer, Layout layout, Map<GettextId, List<String>> taken) {
        Message message = Objects.requireNonNull(offer.message());
        Translation translation = offer.translation();
        if (offer.damaged()) {
            if (message.id().isEmpty()
                    || !translation.hasText()
                    || translation.forms().stream().anyMatch(form -> form.contains(MERGE_MARK))) {
                return false;
            }
            translation = OutputFile.flagged(offer, translation.forms());
        }
        Translation.Previous previous = translation.previous();
        if (taken.containsKey(GettextId.of(message))
                && translation.fuzzy()
                && previous != null
                && previous.id() != null
                && !offer.damaged()
                && !translation.forms().equals(taken.get(GettextId.of(message)))) {
            // An earlier guess is really the translation of the entry that it names.
            String context = previous.context() == null ? message.context() : previous.context();
            message = new Message(
                    context,
                    previous.id(),
                    message.plural(),
                    message.notes(),
                    message.references(),
                    message.flags(),
                    true);
        }
        List<String> holder = taken.putIfAbsent(GettextId.of(message), translation.forms());
        if (holder == null) {
            layout.appended().add(new Obsolete(message, translation));
        }
        return holder == null || Forms.same(holder, translation.forms());
    }

    private static Warning warning(Drop drop, Offer offer) {
        String why = offer.damaged() ? "it is damaged" : "its id already stands in the file";
        return new Warning(
                "not-written",
                drop.name(),
                offer.line(),
                "the translation of " + Quote.of(offer.entry().key()) + " is not in the output, not even as an obsolete"
                        + " entry, since " + why + ": "
                        + Quote.of(offer.translation().forms()));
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
