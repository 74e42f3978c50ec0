package porekey.rekey.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.history.Decision;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.OfferedText;
import porekey.history.state.State;
import porekey.history.state.States;

/**
 * Accounts for the texts that an output does not use, so that none is lost. A text that a later upload has superseded
 * is not among them: its string's history has it.
 */
final class OrphanTexts {
    private final RunOutput target;
    private final States states;
    private final Cell[] cells;
    /** Those of the first result, which later ones share. */
    private final List<Orphan> orphans;
    /** The ids of those that a decision has since put to use. */
    private final Set<String> adopted = new HashSet<>();

    private @Nullable Map<String, List<Orphan>> bySource;

    /** The texts that cells have taken from elsewhere. */
    private static final class Written {
        private final Set<String> contents = new HashSet<>();
        private final Map<Integer, List<OfferedText>> byVersion = new HashMap<>();

        void add(RunOutput target, int item, Cell cell) {
            OfferedText origin = cell.origin();
            boolean own = cell.state() instanceof State.Delivered;
            if (own && origin != null && !origin.fromTemplate()) {
                return;
            } else if (origin != null
                    && cell.outcome().translated()
                    && cell.forms().equals(target.reshaped(item, origin))
                    && cell.forms().containsAll(origin.translation().forms())) {
                byVersion
                        .computeIfAbsent(origin.version(), version -> new ArrayList<>(1))
                        .add(origin);
                if (cell.pooled() || origin.fromTemplate()) {
                    contents.add(content(origin));
                }
            }
        }

        boolean has(OfferedText offer) {
            return byVersion.getOrDefault(offer.version(), List.of()).stream().anyMatch(offer::sameText)
                    || (!contents.isEmpty() && !offer.damaged() && contents.contains(content(offer)));
        }
    }

    OrphanTexts(RunOutput target, States states, Cell[] cells) {
        this.target = target;
        this.states = states;
        this.cells = cells;
        orphans = new ArrayList<>();
        var written = new Written();
        for (int item = 0; item < cells.length; item++) {
            written.add(target, item, cells[item]);
        }
        History history = states.history();
        var lastDelivery = new int[history.versions().size()];
        // Newest first: most versions that have left are then known to be superseded before their texts are worked out.
        for (int version = lastDelivery.length - 1; version >= 0; version--) {
            boolean matters = target.itemOf(version) < 0
                    ? states.mayHaveTextSince(version, lastDelivery[history.stringOf(version)])
                    : states.scope().output().latest(version) != null;
            if (matters) {
                collect(version, written, lastDelivery);
            }
        }
        orphans.removeIf(orphan -> isSuperseded(orphan.offer(), lastDelivery));
        Collections.reverse(orphans);
        orphans.sort(Comparator.comparing(Orphan::offer, ObsoleteEntries.IN_DROP_ORDER));
    }

    /** For cells that differ from the first ones only where {@link #onlyGains} holds. */
    OrphanTexts(OrphanTexts first, States states, Cell[] cells, int[] changed) {
        this.target = first.target;
        this.states = states;
        this.cells = cells;
        orphans = first.orphans;
        var written = new Written();
        for (int item : changed) {
            written.add(target, item, cells[item]);
        }
        for (int item : changed) {
            OfferedText origin = cells[item].origin();
            for (Orphan orphan : origin == null ? List.<Orphan>of() : first.withSourceOf(origin)) {
                if (written.has(orphan.offer())) {
                    adopted.add(orphan.candidate());
                }
            }
        }
    }

    /** Whether a cell's change can only take entries away from the orphan texts, as answering an open item does. */
    static boolean onlyGains(Cell before, Cell after) {
        OfferedText guess = OutputFile.guess(after);
        return !before.outcome().translated()
                && before.forms().isEmpty()
                && (guess == null || guess.equals(OutputFile.guess(before)));
    }

    List<Orphan> orphans() {
        return adopted.isEmpty()
                ? Collections.unmodifiableList(orphans)
                : orphans.stream()
                        .filter(orphan -> !adopted.contains(orphan.candidate()))
                        .toList();
    }

    int orphanCount() {
        return orphans.size() - adopted.size();
    }

    ObsoleteEntries obsoleteEntries(OutputOptions.Pending pending) {
        return new ObsoleteEntries(target, states, cells, orphans(), pending);
    }

    private synchronized List<Orphan> withSourceOf(OfferedText offer) {
        if (bySource == null) {
            bySource = orphans.stream()
                    .collect(Collectors.groupingBy(
                            orphan -> orphan.offer().entry().text()));
        }
        return bySource.getOrDefault(offer.entry().text(), List.of());
    }

    /** @param lastDelivery gets, by string, the last upload that gave it the text that it has */
    private void collect(int version, Written written, int[] lastDelivery) {
        int item = target.itemOf(version);
        State state = item < 0 ? null : cells[item].state();
        int string = states.history().stringOf(version);
        if (state instanceof State.Delivered delivered && delivered.passedOver().isEmpty()) {
            lastDelivery[string] =
                    Math.max(lastDelivery[string], delivered.origin().upload());
            return;
        }
        List<OfferedText> texts = OwnTexts.of(target, states, version);
        for (int variant = texts.size() - 1; variant >= 0; variant--) {
            OfferedText offer = texts.get(variant);
            lastDelivery[string] = Math.max(lastDelivery[string], offer.upload());
            boolean inItsCell = item >= 0
                    && !offer.damaged()
                    && Forms.same(cells[item].forms(), offer.translation().forms());
            boolean current = offer.upload() == states.scope().upload()
                    || (item < 0 && (variant == 0 || texts.get(0).drop() != null));
            if (current && !inItsCell && !offer.fromTemplate() && !written.has(offer)) {
                orphans.add(new Orphan(new OwnTexts.Id(version, variant).toString(), offer));
            }
        }
    }

    /** The last word on a text that has left, once all versions of its string are known. */
    private boolean isSuperseded(OfferedText offer, int[] lastDelivery) {
        int version = offer.version();
        int since = offer.drop() == null ? decidedAfter(version) : offer.upload();
        return target.itemOf(version) < 0
                && (since < lastDelivery[states.history().stringOf(version)] || isWrittenForATwin(offer));
    }

    private int decidedAfter(int version) {
        Decision decision = states.own(version).decision();
        return decision == null ? 0 : decision.seen();
    }

    /** As when one part has an entry for sure, and another has the same text under a key that could not be linked. */
    private boolean isWrittenForATwin(OfferedText offer) {
        return states.scope().deliveries().size() > 1
                && !offer.damaged()
                && Arrays.stream(target.fresh().twins().first(offer.entry().text(), 64))
                        .mapToObj(item -> cells[item])
                        .anyMatch(cell -> cell.state() instanceof State.Delivered delivered
                                && !Objects.equals(delivered.origin().drop(), offer.drop())
                                && delivered.origin().sameText(offer)
                                && delivered
                                        .written()
                                        .comments()
                                        .containsAll(offer.translation().comments()));
    }

    private static String content(OfferedText offer) {
        return offer.entry().text()
                + '\4'
                + String.join("\0", Forms.normalized(offer.translation().forms()))
                + '\4'
                + String.join("\0", offer.translation().comments());
    }
}
