package porekey.queue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;
import porekey.request.Page;
import porekey.request.Paging;

/** The entries of a result that pass a filter. */
public final class FilteredEntries {
    private final Result result;
    private final Filter filter;
    private final RunIndex index;
    private final List<FileResult> files;
    private final @Nullable SearchTerm searchTerm;

    public FilteredEntries(Result result, Filter filter) {
        this.result = result;
        this.filter = filter;
        index = RunIndex.of(result);
        files = filter.files(result);
        searchTerm = filter.text() == null ? null : new SearchTerm(filter.text());
    }

    /** Their ids, rising. */
    public int[] items() {
        if (filter.equals(Filter.ALL_OPEN)) {
            return result.pending().toArray();
        }
        boolean onlyOpen =
                filter.outcome() == CountedEntries.PENDING || filter.reason() != null || filter.group() != null;
        IntStream all = onlyOpen ? result.pending() : IntStream.range(0, result.size());
        IntStream possible = searchTerm == null ? all : all.filter(index.mayHave(result, searchTerm));
        // Candidates are left to one thread, since indexing them takes a lock.
        boolean onlySearches = searchTerm != null && !filter.asksAboutCandidate();
        return (onlySearches ? possible.parallel() : possible)
                .filter(this::passes)
                .toArray();
    }

    public Page<Integer> page(Paging paging) {
        int[] items = items();
        long after = paging.after() == null ? -1 : paging.after();
        List<Integer> following = Arrays.stream(items)
                .filter(item -> item > after)
                .limit(paging.limit() + 1L)
                .boxed()
                .toList();
        return paging.page(following, items.length, item -> item);
    }

    /** The outputs in which an entry passes, those whose translation has the text first, then the preferred. */
    public List<FileResult> files(int item, @Nullable FileResult preferred) {
        return passing(item).stream()
                .sorted(Comparator.comparing((FileResult file) -> searchTerm != null && !searchTerm.in(file.cell(item)))
                        .thenComparing(file -> !file.equals(preferred)))
                .toList();
    }

    /**
     * The outputs that a decision under this filter may be for, as in a group: those of its language, and of these only
     * the ones that ask a question which passes, if any does.
     */
    public List<FileResult> decidable(int item) {
        if (filter.note() == null && filter.reason() == null && !filter.asksAboutCandidate()) {
            // Every question passes, and the first one would take a look at all the others.
            return files;
        }
        Set<String> asking = questions(item).stream()
                .flatMap(question -> question.paths().stream())
                .collect(Collectors.toSet());
        return asking.isEmpty()
                ? files
                : files.stream()
                        .filter(file ->
                                asking.contains(file.path()) || !file.cell(item).pending())
                        .toList();
    }

    /** Those of an open item's questions that pass. */
    List<Question> questions(int item) {
        List<Question> all = index.questions(result, item, filter.note() == null ? files : passing(item));
        if (filter.reason() == null && !filter.asksAboutCandidate()) {
            return all;
        }
        return all.stream()
                .filter(question -> (filter.reason() == null
                                || filter.reason() == question.key().reason())
                        && fits(question.best())
                        && (filter.group() == null || filter.group().equals(question.group())))
                .toList();
    }

    private boolean passes(int item) {

        Unit entry = result.entries().get(item);
        if ((filter.catalog() != null && !filter.catalog().equals(entry.catalog()))
                || (filter.folder() != null && !LocationFolders.holds(filter.folder(), entry))
                || !passesInSomeFile(item, entry)) {
            return false;
        } else if (!filter.asksAboutCandidate()) {
            return true;
        }
        boolean asOpenItem = filter.outcome() == CountedEntries.PENDING || filter.group() != null;
        return asOpenItem ? !questions(item).isEmpty() : fits(index.best(result, item, passing(item)));
    }

    private boolean passesInSomeFile(int item, Unit entry) {
        SearchTerm missing = searchTerm == null || searchTerm.in(entry) ? null : searchTerm;
        for (FileResult file : files) {
            if (passes(file, item) && (missing == null || missing.in(file.cell(item)))) {
                return true;
            }
        }
        if (missing == null) {
            return false;
        }
        List<FileResult> passing = passing(item);
        return !passing.isEmpty() && missing.in(index.oldTexts(result, item, passing));
    }

    private List<FileResult> passing(int item) {
        var passing = new ArrayList<FileResult>(files.size());
        for (FileResult file : files) {
            if (passes(file, item)) {
                passing.add(file);
            }
        }
        return passing;
    }

    private boolean passes(FileResult file, int item) {
        return (filter.outcome() == null || filter.outcome().includes(file, item))
                && (filter.note() == null || filter.note().passes(result.string(item), file))
                && (filter.reason() == null
                        || filter.reason() == file.cell(item).reason());
    }

    private boolean fits(@Nullable CandidateSummary best) {
        if (best == null) {
            return filter.edit() == null && filter.minScore() == null && filter.maxScore() == null;
        }
        return (filter.edit() == null || filter.edit() == best.edit().kind())
                && (filter.minScore() == null || best.score() >= filter.minScore())
                && (filter.maxScore() == null || best.score() <= filter.maxScore());
    }
}
