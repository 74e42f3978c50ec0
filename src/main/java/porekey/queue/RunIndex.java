package porekey.queue;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;

/** What is known of the entries that no decision has changed since a run was loaded, worked out when first needed and kept as long as the run is. */
final class RunIndex {
    private static final int FEWEST_FOR_A_GROUP = 3;

    /** An index must hold no result, or the run would never leave this map. */
    private static final Map<Result, RunIndex> BY_RUN = Collections.synchronizedMap(new WeakHashMap<>());

    private final AtomicReferenceArray<@Nullable List<CandidateSummary>> proposals;
    private final AtomicReferenceArray<@Nullable List<Question>> questions;
    private final AtomicReferenceArray<@Nullable TextBloomFilter> bloomFilters;
    private final Map<Checked, Boolean> failures = new ConcurrentHashMap<>();
    private @Nullable Map<TermChange, TermChange> commonTermChanges;
    private @Nullable Map<String, Integer> itemsBySource;
    private @Nullable List<String> folders;

    private record Checked(int item, List<String> paths, GroupTexts texts) {}

    private RunIndex(int size) {
        proposals = new AtomicReferenceArray<>(size);
        questions = new AtomicReferenceArray<>(size);
        bloomFilters = new AtomicReferenceArray<>(size);
    }

    static RunIndex of(Result result) {
        return BY_RUN.computeIfAbsent(result.first(), run -> new RunIndex(run.size()));
    }

    /** The best candidate that has a translation for one of these outputs. */
    @Nullable
    CandidateSummary best(Result result, int item, List<FileResult> files) {
        for (CandidateSummary proposal : proposals(result, item)) {
            for (FileResult file : files) {
                if (proposal.paths().contains(file.path())) {
                    return proposal;
                }
            }
        }
        return null;
    }

    /** Kept for the usual case: all outputs, and no decision on the item. */
    List<Question> questions(Result result, int item, List<FileResult> files) {
        if (files.size() < result.files().size() || result.hasChanged(item)) {
            return Question.of(result, item, files, this);
        }
        List<Question> known = questions.get(item);
        if (known == null) {
            known = Question.of(result, item, files, this);
            questions.set(item, known);
        }
        return known;
    }

    /** Kept for the usual case: the outputs in which it was first open, no decision on the item, and no replaced term. */
    boolean failsACheck(Result result, int item, Question question, GroupTexts texts, BooleanSupplier check) {
        List<Question> usual = questions.get(item);
        if (usual == null || !usual.contains(question) || result.hasChanged(item) || texts.replacement() != null) {
            return check.getAsBoolean();
        }
        var key = new Checked(item, question.paths(), texts);
        Boolean known = failures.get(key);
        if (known == null) {
            known = check.getAsBoolean();
            failures.put(key, known);
        }
        return known;
    }

    /** False only if the item surely lacks the text. A decided one may have any, so it is never ruled out. */
    boolean mayHave(Result result, int item, SearchTerm searchTerm) {
        TextBloomFilter bloomFilter = bloomFilters.get(item);
        if (bloomFilter == null) {
            bloomFilter = new TextBloomFilter(SearchTerm.haystack(result.first(), item));
            bloomFilters.set(item, bloomFilter);
        }
        return searchTerm.mayBeIn(bloomFilter) || result.hasChanged(item);
    }

    /**
     * By its lower case, each as it is first spelt. Counted as the run was loaded, so that a group keeps its id while it is
     * being cleared.
     */
    synchronized Map<TermChange, TermChange> commonTermChanges(Result result) {
        if (commonTermChanges == null) {
            commonTermChanges = result.first().pending().boxed().toList().parallelStream()
                    .flatMap(item -> proposals(result.first(), item).stream().limit(1))
                    .flatMap(proposal -> Stream.ofNullable(proposal.termChange()))
                    .collect(Collectors.groupingBy(TermChange::inLowerCase))
                    .entrySet()
                    .stream()
                    .filter(each -> each.getValue().size() >= FEWEST_FOR_A_GROUP)
                    .collect(Collectors.toUnmodifiableMap(
                            Map.Entry::getKey, each -> each.getValue().get(0)));
        }
        return commonTermChanges;
    }

    synchronized Map<String, Integer> itemsBySource(Result result) {
        if (itemsBySource == null) {
            itemsBySource = new HashMap<>();
            for (int item = 0; item < result.size(); item++) {
                itemsBySource.putIfAbsent(result.entries().get(item).source(), item);
            }
        }
        return itemsBySource;
    }

    synchronized List<String> folders(Result result) {
        if (folders == null) {
            folders = LocationFolders.largest(result.entries());
        }
        return folders;
    }

    private List<CandidateSummary> proposals(Result result, int item) {
        if (result.hasChanged(item)) {
            return CandidateSummary.of(result, item);
        }
        List<CandidateSummary> known = proposals.get(item);
        if (known == null) {
            known = CandidateSummary.of(result, item);
            proposals.set(item, known);
        }
        return known;
    }
}
