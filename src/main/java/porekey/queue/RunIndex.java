package porekey.queue;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;

/** What filters and groups know of a run's entries, worked out when first needed and kept as long as the run is. */
final class RunIndex {
    private static final int FEWEST_FOR_A_GROUP = 3;

    /** An index must hold no result, or the run would never leave this map. */
    private static final Map<Result, RunIndex> BY_RUN = Collections.synchronizedMap(new WeakHashMap<>());

    private final ItemCache<List<CandidateSummary>> summaries;
    private final ItemCache<List<Question>> questions;
    private final ItemCache<List<String>> oldTexts;
    private final ItemCache<Map<Checked, Boolean>> failures;
    private final Map<GroupKey, String> groupIds = new ConcurrentHashMap<>();
    private final AtomicReferenceArray<@Nullable TextBloomFilter> bloomFilters;
    private @Nullable Map<TermChange, TermChange> commonTermChanges;
    private @Nullable Map<String, Integer> itemsBySource;
    private @Nullable List<String> folders;

    private record Checked(List<String> paths, GroupTexts texts) {}

    private RunIndex(int size) {
        summaries = new ItemCache<>(size);
        questions = new ItemCache<>(size);
        oldTexts = new ItemCache<>(size);
        failures = new ItemCache<>(size);
        bloomFilters = new AtomicReferenceArray<>((size + TextBloomFilter.MOST_ITEMS - 1) / TextBloomFilter.MOST_ITEMS);
    }

    static RunIndex of(Result result) {
        return BY_RUN.computeIfAbsent(result.first(), run -> new RunIndex(run.size()));
    }

    /** The best candidate that has a translation for one of these outputs. */
    @Nullable
    CandidateSummary best(Result result, int item, List<FileResult> files) {
        for (CandidateSummary summary : summaries(result, item)) {
            for (FileResult file : files) {
                if (summary.paths().contains(file.path())) {
                    return summary;
                }
            }
        }
        return null;
    }

    /** Kept for the usual case of all outputs. */
    List<Question> questions(Result result, int item, List<FileResult> files) {
        return files.size() < result.files().size()
                ? Question.of(result, item, files, this)
                : questions.get(result, item, () -> Question.of(result, item, files, this));
    }

    /** Kept where they are slow to find: for an open item in all outputs. */
    List<String> oldTexts(Result result, int item, List<FileResult> files) {
        return files.size() < result.files().size() || !result.isPending(item)
                ? OldTexts.of(result, item, files)
                : oldTexts.get(result, item, () -> OldTexts.of(result, item, files));
    }

    /** Kept for the usual case: a question of all outputs, and no replaced term. */
    boolean failsACheck(Result result, int item, Question question, GroupTexts texts, BooleanSupplier check) {
        if (texts.replacement() != null
                || !questions(result, item, result.files()).contains(question)) {
            return check.getAsBoolean();
        }
        return failures.get(result, item, () -> new ConcurrentHashMap<>(2))
                .computeIfAbsent(new Checked(question.paths(), texts), unknown -> check.getAsBoolean());
    }

    String groupId(GroupKey key) {
        return groupIds.computeIfAbsent(key, GroupKey::id);
    }

    /** Rules out only items that surely lack the text. A decided one may have any. */
    IntPredicate mayHave(Result result, SearchTerm term) {
        BitSet found = BitSet.valueOf(IntStream.range(0, bloomFilters.length())
                .parallel()
                .mapToLong(block -> term.mayBeIn(bloomFilter(result.first(), block)))
                .toArray());
        return item -> found.get(item) || result.revision(item) > 0;
    }

    /**
     * By its lower case, each as it is first spelt. Counted as the run was loaded, so that a group keeps its id while it is
     * being cleared.
     */
    synchronized Map<TermChange, TermChange> commonTermChanges(Result result) {
        if (commonTermChanges == null) {
            commonTermChanges = result.first().pending().boxed().toList().parallelStream()
                    .flatMap(item -> summaries(result.first(), item).stream().limit(1))
                    .flatMap(summary -> Stream.ofNullable(summary.termChange()))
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

    private List<CandidateSummary> summaries(Result result, int item) {
        return summaries.get(result, item, () -> CandidateSummary.of(result, item));
    }

    private TextBloomFilter bloomFilter(Result first, int block) {
        TextBloomFilter known = bloomFilters.get(block);
        if (known == null) {
            int start = block * TextBloomFilter.MOST_ITEMS;
            known = new TextBloomFilter(IntStream.range(
                            start, Math.min(first.size(), start + TextBloomFilter.MOST_ITEMS))
                    .mapToObj(item -> SearchTerm.haystack(first, item, oldTexts(first, item, first.files())))
                    .toList());
            bloomFilters.set(block, known);
        }
        return known;
    }
}
