package porekey.rekey.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.po.Entry;
import porekey.po.Message;
import porekey.po.Translation;
import porekey.po.Warning;
import porekey.rekey.Quote;
import porekey.rekey.input.Drop;
import porekey.rekey.input.GettextId;
import porekey.rekey.outcome.Cell;
import porekey.rekey.outcome.Forms;
import porekey.rekey.outcome.LinkedDrop;
import porekey.rekey.outcome.Offer;
import porekey.rekey.outcome.Target;

/** The obsolete entries of one output: orphans, and the candidates that were held back. gettext allows an id once. */
public final class ObsoleteEntries {
    private static final String MERGE_MARK = "#-#-#-#-#";

    private final Target target;
    private final Map<GettextId, List<String>> taken;
    private final Set<Integer> inPlace = new HashSet<>();
    private final List<Obsolete> appended = new ArrayList<>();
    private final List<Warning> homeless = new ArrayList<>();
    private final boolean roomy;

    record Obsolete(Message message, Translation translation) {}

    /** An entry that wants a place; {@code waiting} is the pending entry that it was held back for. */
    private record Wish(
            Offer offer, boolean orphan, @Nullable Unit waiting) {}

    ObsoleteEntries(
            Target target,
            Cell[] cells,
            Map<Drop, BitSet> written,
            List<Orphan> orphans,
            OutputOptions.Pending pending) {
        this.target = target;
        taken = new HashMap<>(cells.length * 4 / 3 + 1);
        for (int item = 0; item < cells.length; item++) {
            taken.put(GettextId.of(target.plan().fresh().messages().get(item)), cells[item].forms());
        }
        if (target.template().catalog().entries().size() > cells.length) {
            keepTheTemplates(written);
        }
        List<Wish> wishes = wishes(cells, orphans, pending);
        for (Wish wish : wishes) {
            if (!append(wish) && wish.orphan()) {
                homeless.add(warning(wish.offer()));
            }
        }
        roomy = appended.size() == wishes.size();
    }

    /** Whether one of the template's own obsolete entries stays where it is. */
    boolean keeps(Entry slot) {
        return inPlace.contains(slot.start());
    }

    List<Obsolete> appended() {
        return appended;
    }

    /** The translations that no entry of the file can hold. */
    List<Warning> homeless() {
        return homeless;
    }

    /** Whether every entry that wanted a place got one of its own. */
    boolean roomy() {
        return roomy;
    }

    /** In the order of the drops and their entries. */
    private List<Wish> wishes(Cell[] cells, List<Orphan> orphans, OutputOptions.Pending pending) {
        List<Drop> drops = target.drops().stream().map(LinkedDrop::drop).toList();
        var wishes = new TreeMap<Offer, Wish>(Comparator.<Offer>comparingInt(offer -> drops.indexOf(offer.drop()))
                .thenComparingInt(Offer::index));
        orphans.forEach(orphan -> wishes.put(orphan.offer(), new Wish(orphan.offer(), true, null)));
        for (int item = 0; item < cells.length; item++) {
            Offer guess = OutputFile.guess(cells[item]);
            if (guess == null || guess.drop() == null) {
                continue;
            }
            Wish known = wishes.get(guess);
            if (pending == OutputOptions.Pending.OMIT && (known == null || known.waiting() == null)) {
                // Even if it is written elsewhere: it keeps the entry pending when this output comes back as a drop.
                wishes.put(
                        guess,
                        new Wish(guess, known != null, target.plan().fresh().unit(item)));
            } else if (pending != OutputOptions.Pending.OMIT
                    && target.reshaped(item, guess)
                            .containsAll(guess.translation().forms())) {
                wishes.remove(guess);
            }
        }
        return List.copyOf(wishes.values());
    }

    /** They stay if they are this language's: by the template's header, or because a drop has the very same entry. */
    private void keepTheTemplates(Map<Drop, BitSet> written) {
        var stillObsolete = new HashMap<Obsolete, Boolean>();
        written.forEach((drop, used) -> {
            List<Message> messages = drop.export().messages();
            for (int old = 0; old < messages.size(); old++) {
                if (messages.get(old).obsolete()) {
                    stillObsolete.merge(
                            new Obsolete(messages.get(old), drop.translations().get(old)),
                            !used.get(old),
                            Boolean::logicalAnd);
                }
            }
        });
        for (Entry entry : target.template().catalog().entries()) {
            Message message = entry.message();
            boolean wanted = message.obsolete()
                    && stillObsolete.getOrDefault(
                            new Obsolete(message, entry.translation()),
                            target.plan().sharesLanguage());
            if (wanted
                    && taken.putIfAbsent(
                                    GettextId.of(message), entry.translation().forms())
                            == null) {
                inPlace.add(entry.start());
            }
        }
    }

    /** Whether the output now holds this translation under its id. */
    private boolean append(Wish wish) {
        Offer offer = wish.offer();
        Message message = Objects.requireNonNull(offer.message());
        Translation text = offer.translation();
        if (offer.damaged()) {
            if (message.id().isEmpty()
                    || !text.hasText()
                    || text.forms().stream().anyMatch(form -> form.contains(MERGE_MARK))) {
                return false;
            }
            text = OutputFile.flagged(offer, text.forms());
        } else {
            message = underAFreeId(message, text);
            Unit waiting = wish.waiting();
            if (waiting != null
                    && !offer.entry().obsolete()
                    && (text.previous() != null || !waiting.sameSource(offer.entry()))) {
                // It has lost the neighbours and the key that made it a candidate, so it names what it waits for.
                text = new Translation(
                        text.forms(),
                        text.fuzzy(),
                        text.comments(),
                        new Translation.Previous(null, waiting.source(), null),
                        null,
                        text.spelling());
            }
        }
        List<String> holder = taken.putIfAbsent(GettextId.of(message), text.forms());
        if (holder == null) {
            appended.add(new Obsolete(message, text));
        }
        return holder == null || Forms.same(holder, text.forms());
    }

    /** An earlier guess is really the translation of the entry that it names. */
    private Message underAFreeId(Message message, Translation text) {
        List<String> holder = taken.get(GettextId.of(message));
        Translation.Previous previous = text.fuzzy() ? text.previous() : null;
        if (holder == null || holder.equals(text.forms()) || previous == null || previous.id() == null) {
            return message;
        }
        String context = previous.context() == null ? message.context() : previous.context();
        return new Message(
                context, previous.id(), message.plural(), message.notes(), message.references(), message.flags(), true);
    }

    private static Warning warning(Offer offer) {
        String why = offer.damaged() ? "it is damaged" : "its id already stands in the file";
        return new Warning(
                "not-written",
                Objects.requireNonNull(offer.file()),
                offer.line(),
                "the translation of " + Quote.of(offer.entry().key()) + " is not in the output, not even as an obsolete"
                        + " entry, since " + why + ": "
                        + Quote.of(offer.translation().forms()));
    }
}
