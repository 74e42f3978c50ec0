package porekey.rekey.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Entry;
import porekey.formats.po.Message;
import porekey.formats.po.Quote;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.KnownEntry;
import porekey.history.OfferedText;
import porekey.history.state.States;
import porekey.match.Unit;
import porekey.rekey.input.GettextId;
import porekey.rekey.input.Template;

/** The obsolete entries of one output: orphans, and the candidates that were held back. gettext allows an id once in a file. */
public final class ObsoleteEntries {
    private static final Translation NO_TEXT = Translation.of(List.of());
    private static final String MERGE_MARK = "#-#-#-#-#";

    /** An orphan with a source this long is found again without its comments, which add up in a game of many catalogs. */
    private static final int FOUND_BY_ITS_WORDS = 16;

    /** A person's texts come last. */
    static final Comparator<OfferedText> IN_DROP_ORDER = Comparator.<OfferedText>comparingInt(offer ->
                    offer.drop() == null ? Integer.MAX_VALUE : offer.drop().id())
            .thenComparingInt(OfferedText::line)
            .thenComparingInt(OfferedText::version);

    private final RunOutput target;
    private final List<CatalogIds> catalogs = new ArrayList<>();
    private final Set<Entry> inPlace = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Warning> homeless = new ArrayList<>();
    private final boolean roomy;

    record Obsolete(Message message, Translation translation) {}

    /** The ids that one catalog's file has, and the entries that follow its own. */
    private record CatalogIds(Map<GettextId, List<String>> taken, List<Obsolete> appended) {}

    /** An entry that wants a place; {@code waiting} is the pending entry that it was held back for. */
    private record Wish(
            OfferedText offer, boolean orphan, @Nullable Unit waiting) {}

    ObsoleteEntries(
            RunOutput target, States states, Cell[] cells, List<Orphan> orphans, OutputOptions.Pending pending) {
        this.target = target;
        Template template = target.template();
        for (int catalog = 0; catalog < template.files().size(); catalog++) {
            var taken = new HashMap<GettextId, List<String>>(
                    template.files().get(catalog).live().size() * 4 / 3 + 1);
            template.items(catalog)
                    .forEach(item ->
                            taken.put(GettextId.of(target.fresh().messages().get(item)), cells[item].forms()));
            catalogs.add(new CatalogIds(taken, new ArrayList<>()));
        }
        if (template.files().stream()
                .anyMatch(file -> file.catalog().entries().size() > file.live().size())) {
            keepTheTemplates(states, orphans);
        }
        List<Wish> wishes = wishes(cells, orphans, pending);
        Set<List<Object>> written = template.hasCatalogs() ? writtenAsGuesses(cells, pending) : null;
        for (Wish wish : wishes) {
            // The same entry may have left several catalogs, and is written once.
            if (written != null && wish.waiting() == null && !written.add(content(wish.offer()))) {
                continue;
            }
            if (!append(wish) && wish.orphan()) {
                homeless.add(warning(wish.offer()));
            }
        }
        roomy = catalogs.stream().mapToInt(each -> each.appended().size()).sum() == wishes.size();
    }

    /** Whether one of the template's own obsolete entries stays where it is. */
    boolean keeps(Entry slot) {
        return inPlace.contains(slot);
    }

    List<Obsolete> appended(int catalog) {
        return catalogs.get(catalog).appended();
    }

    /** The translations that no entry of the file can hold. */
    List<Warning> homeless() {
        return homeless;
    }

    /** Whether every entry that wanted a place got one of its own. */
    boolean roomy() {
        return roomy;
    }

    private Set<List<Object>> writtenAsGuesses(Cell[] cells, OutputOptions.Pending pending) {
        var written = new HashSet<List<Object>>();
        for (int item = 0; item < cells.length && pending == OutputOptions.Pending.FUZZY; item++) {
            OfferedText guess = OutputFile.guess(cells[item], pending);
            if (guess != null) {
                written.add(content(guess));
            }
        }
        return written;
    }

    private static List<Object> content(OfferedText offer) {
        return List.of(
                GettextId.of(offer.known().message()),
                offer.translation().forms(),
                offer.translation().comments());
    }

    /** In the order of the drops and their entries. */
    private List<Wish> wishes(Cell[] cells, List<Orphan> orphans, OutputOptions.Pending pending) {
        var wishes = new TreeMap<OfferedText, Wish>(IN_DROP_ORDER);
        orphans.forEach(orphan -> wishes.put(orphan.offer(), new Wish(orphan.offer(), true, null)));
        for (int item = 0; item < cells.length; item++) {
            OfferedText guess = OutputFile.guess(cells[item], pending);
            if (guess == null || guess.fromTemplate()) {
                continue;
            }
            Wish known = wishes.get(guess);
            if (pending == OutputOptions.Pending.OMIT && (known == null || known.waiting() == null)) {
                // Even if it is written elsewhere: it keeps the entry pending when this output comes back as a drop.
                wishes.put(guess, new Wish(guess, known != null, target.fresh().unit(item)));
            } else if (pending != OutputOptions.Pending.OMIT && holdsAllOfItsGuess(cells[item], pending)) {
                wishes.remove(guess);
            }
        }
        return List.copyOf(wishes.values());
    }

    private static boolean holdsAllOfItsGuess(Cell cell, OutputOptions.Pending pending) {
        Suggestion written = cell.suggestion();
        return written == null
                || (written.unpatched().containsAll(written.translation().forms())
                        && (pending == OutputOptions.Pending.FUZZY || written.patchesAll()));
    }

    /** They stay if they are this language's: by the template's header, or because a drop has the very same entry. */
    private void keepTheTemplates(States states, List<Orphan> orphans) {
        Set<Integer> unused =
                orphans.stream().map(orphan -> orphan.offer().version()).collect(Collectors.toSet());
        var stillObsolete = new HashMap<Obsolete, Boolean>();
        List<DropRecord> drops = states.scope().deliveries();
        for (KnownEntry entry :
                states.history().export(drops.get(drops.size() - 1).linkedAs()).entries()) {
            if (entry.message().obsolete()) {
                List<OfferedText> texts = OwnTexts.of(target, states, entry.version());
                stillObsolete.merge(
                        new Obsolete(
                                entry.message(),
                                texts.isEmpty() ? NO_TEXT : texts.get(0).translation()),
                        texts.isEmpty() || unused.contains(entry.version()),
                        Boolean::logicalAnd);
            }
        }
        for (int catalog = 0; catalog < catalogs.size(); catalog++) {
            for (Entry entry : target.template().files().get(catalog).catalog().entries()) {
                Message message = entry.message();
                boolean wanted = message.obsolete()
                        && stillObsolete.getOrDefault(
                                new Obsolete(message, entry.translation().hasText() ? entry.translation() : NO_TEXT),
                                target.sharesLanguage());
                if (wanted
                        && catalogs.get(catalog)
                                        .taken()
                                        .putIfAbsent(
                                                GettextId.of(message),
                                                entry.translation().forms())
                                == null) {
                    inPlace.add(entry);
                }
            }
        }
    }

    /** Whether the output now holds this translation under its id. */
    private boolean append(Wish wish) {
        OfferedText offer = wish.offer();
        CatalogIds file = catalogs.get(home(wish));
        Message message = offer.known().message();
        Translation text = offer.translation();
        if (offer.damaged()) {
            if (message.id().isEmpty()
                    || !text.hasText()
                    || text.forms().stream().anyMatch(form -> form.contains(MERGE_MARK))) {
                return false;
            }
            text = OutputFile.flagged(offer, text.forms());
        } else {
            message = underAFreeId(message, text, file.taken());
            Unit waiting = wish.waiting();
            if (waiting == null
                    && target.template().hasCatalogs()
                    && !offer.entry().idIsKey()
                    && offer.entry().source().length() >= FOUND_BY_ITS_WORDS) {
                message = new Message(
                        message.context(), message.id(), message.plural(), List.of(), List.of(), message.flags(), true);
            }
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
        List<String> holder = file.taken().putIfAbsent(GettextId.of(message), text.forms());
        if (holder == null) {
            file.appended().add(new Obsolete(message, text));
        }
        return holder == null || Forms.same(holder, text.forms());
    }

    /** Beside the entry that it waits for, or else in the catalog that it came from, or else in the first. */
    private int home(Wish wish) {
        Unit entry = Objects.requireNonNullElse(wish.waiting(), wish.offer().entry());
        return Math.max(0, target.template().indexOf(entry.catalog()));
    }

    /** An earlier guess is really the translation of the entry that it names. */
    private Message underAFreeId(Message message, Translation text, Map<GettextId, List<String>> taken) {
        List<String> holder = taken.get(GettextId.of(message));
        Translation.Previous previous = text.fuzzy() ? text.previous() : null;
        if (holder == null || holder.equals(text.forms()) || previous == null || previous.id() == null) {
            return message;
        }
        String context = previous.context() == null ? message.context() : previous.context();
        return new Message(
                context, previous.id(), message.plural(), message.notes(), message.references(), message.flags(), true);
    }

    private Warning warning(OfferedText offer) {
        String why = offer.damaged() ? "it is damaged" : "its id already stands in the file";
        return new Warning(
                "not-written",
                Objects.requireNonNullElse(offer.file(), target.path()),
                offer.line(),
                "the translation of " + Quote.of(offer.entry().key()) + " is not in the output, not even as an obsolete"
                        + " entry, since " + why + ": "
                        + Quote.of(offer.translation().forms()));
    }
}
