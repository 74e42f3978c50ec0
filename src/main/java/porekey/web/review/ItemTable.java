package porekey.web.review;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.history.Decision;
import porekey.history.Reason;
import porekey.match.Setting;
import porekey.match.Unit;
import porekey.queue.Lookups;
import porekey.rekey.Result;
import porekey.rekey.decision.ChoiceFiles;
import porekey.rekey.decision.Item;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Suggestion;
import porekey.review.BatchContents;
import porekey.web.text.OutputLabel;

/**
 * One item as a table: the new entry and each candidate in a column, their context and translations in rows.
 *
 * @param picked the number of a column; 0 where a decision took none of them
 * @param found the id of the orphan that a search added, if any
 * @param unshown how many more candidates there are
 * @param open the outputs that the decision is for
 * @param outside those that are open too, but that the filter leaves out
 * @param decisions those in force
 * @param again whether the reviewer has asked to decide it again
 */
public record ItemTable(
        Item item,
        @Nullable OutputLabel reference,
        @Nullable RawString gloss,
        List<Neighbour> neighbours,
        List<CandidateColumn> columns,
        int picked,
        @Nullable String found,
        int unshown,
        String verdict,
        List<OutputLine> open,
        List<OutputLine> outside,
        List<OutputLine> others,
        List<InForce> decisions,
        boolean again) {

    /** As many as there are digits to pick them with. */
    private static final int SHOWN = 9;

    /** With more, the translations would push the context off the screen. */
    private static final int FEW_LANGUAGES = 5;

    /** A decision, and how many entries its batch holds in force, this one included. */
    public record InForce(Decision decision, int entries) {}

    /** @param decidable the outputs that the filter lets a decision be for */
    static ItemTable of(
            ReferenceReader reader,
            int id,
            List<FileResult> decidable,
            @Nullable String found,
            boolean all,
            boolean again) {
        Result result = reader.result();
        Item item = Lookups.item(result, id);
        var candidates = new ArrayList<>(
                item.candidates().stream().limit(all ? Long.MAX_VALUE : SHOWN).toList());
        int unshown = item.candidates().size() - candidates.size();
        String verdict = EvidenceBar.verdict(candidates, result.rules().get(Setting.MARGIN));
        if (found != null
                && candidates.stream().noneMatch(candidate -> candidate.id().equals(found))) {
            result.unproposed(id, found).ifPresent(candidates::add);
        }
        List<List<EvidenceBar>> bars = EvidenceBar.of(candidates);
        List<FileResult> unnamed = ChoiceFiles.unnamed(decidable, id);
        List<OutputLine> lines = result.files().stream()
                .map(file -> {
                    boolean editable = decidable.contains(file)
                            && (again
                                    || file.cell(id).decision() == null
                                    || file.cell(id).pending());
                    return OutputLine.of(file, id, editable && (again || unnamed.contains(file)), editable, candidates);
                })
                .toList();
        List<OutputLine> open = lines.stream().filter(OutputLine::offered).toList();
        return new ItemTable(
                item,
                reader.output(),
                reader.gloss(id),
                Neighbour.around(
                        item.surroundings(),
                        candidates.stream().map(ItemCandidate::surroundings).toList(),
                        reader),
                IntStream.range(0, candidates.size())
                        .mapToObj(i -> CandidateColumn.of(i + 1, candidates.get(i), item, reader, bars.get(i)))
                        .toList(),
                pick(candidates, found, open, lines),
                found,
                unshown,
                verdict,
                open,
                lines.stream()
                        .filter(line -> !line.offered() && line.cell().pending())
                        .toList(),
                lines.stream()
                        .filter(line -> !line.offered() && !line.cell().pending())
                        .toList(),
                item.cells().values().stream()
                        .map(Cell::decision)
                        .filter(Objects::nonNull)
                        .distinct()
                        .map(decision -> new InForce(
                                decision,
                                new BatchContents(result.history(), result.decisionLog(), decision.batch())
                                        .inForce()
                                        .size()))
                        .toList(),
                again);
    }

    public List<Reason> reasons() {
        return open.stream()
                .flatMap(line -> Stream.ofNullable(line.cell().reason()))
                .distinct()
                .sorted()
                .toList();
    }

    /** Those that stand above the context. */
    public List<OutputLine> firstLines() {
        return open.size() <= FEW_LANGUAGES ? open : open.subList(0, FEW_LANGUAGES - 2);
    }

    public List<OutputLine> furtherLines() {
        return open.subList(firstLines().size(), open.size());
    }

    /** The languages that a decision settled, which need not be all. */
    public String reach(Decision decision) {
        List<String> names = Stream.concat(open.stream(), others.stream())
                .filter(line -> decision.equals(line.cell().decision()))
                .map(line -> line.output().name())
                .toList();
        return names.size() > FEW_LANGUAGES ? names.size() + " languages" : String.join(", ", names);
    }

    /** Where the picked candidate was split or joined, what to ask in place of the usual question about an edit. */
    public @Nullable String editQuestion() {
        return switch (picked == 0
                ? Suggestion.Kind.SUCCESSOR
                : columns.get(picked - 1).candidate().kind()) {
            case SPLIT -> "The source was split into several entries. Is this the right part of each translation?";
            case JOINED -> "Several entries were joined. Do their translations fit together?";
            case SUCCESSOR, NEAR_COPY -> null;
        };
    }

    public boolean hasPatches() {
        return Stream.concat(open.stream(), others.stream())
                .flatMap(line -> line.texts().stream())
                .anyMatch(text -> text.patched() != null);
    }

    public boolean hasKeys() {
        return entries().anyMatch(Unit::hasOwnKey);
    }

    public boolean hasLocations() {
        return entries().anyMatch(entry -> !entry.locations().isEmpty());
    }

    public boolean hasNotes() {
        return entries().anyMatch(entry -> !entry.notes().isEmpty());
    }

    private Stream<Unit> entries() {
        return Stream.concat(
                Stream.of(item.entry()),
                columns.stream().map(column -> column.candidate().entry()));
    }

    /** The one that was found; else the one that most outputs took; else the best that has a text for the open ones. */
    private static int pick(
            List<ItemCandidate> candidates, @Nullable String found, List<OutputLine> open, List<OutputLine> all) {
        List<OutputLine> judged = open.isEmpty()
                ? all.stream().filter(line -> line.cell().decision() != null).toList()
                : open;
        long[] takers = IntStream.range(0, candidates.size())
                .mapToLong(i -> judged.stream().filter(line -> line.took(i)).count())
                .toArray();
        long most = Arrays.stream(takers).max().orElse(0);
        Stream<IntPredicate> preferences = Stream.of(
                i -> candidates.get(i).id().equals(found),
                i -> most > 0 && takers[i] == most,
                i -> open.stream().anyMatch(line -> line.texts().get(i).translation() != null),
                i -> !open.isEmpty());
        return 1
                + preferences
                        .flatMapToInt(
                                wanted -> IntStream.range(0, candidates.size()).filter(wanted))
                        .findFirst()
                        .orElse(-1);
    }
}
