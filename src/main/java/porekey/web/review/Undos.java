package porekey.web.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.problem.Rejection;
import porekey.rekey.Result;
import porekey.rekey.output.Cell;
import porekey.review.Batches;
import porekey.review.Decisions;
import porekey.web.OpenRun;
import porekey.web.OpenRuns;

/** Undoes a batch from one of a run's pages, and finds out what that changed. */
@ApplicationScoped
class Undos {
    private final Decisions decisions;
    private final Batches batches;
    private final OpenRuns runs;
    private final Access access;

    Undos(Decisions decisions, Batches batches, OpenRuns runs, Access access) {
        this.decisions = decisions;
        this.batches = batches;
        this.runs = runs;
        this.access = access;
    }

    /** @param items those of the run that it was about, rising */
    record Done(
            OpenRun open,
            ReviewScreen.News.Kind kind,
            List<Integer> items,
            @Nullable String undoneBy) {}

    /**
     * @param alone the one item to undo; null for the whole batch
     * @param onlyOwn for the key U, whose page may have stayed open while someone else signed in
     */
    Done undo(OpenRun before, long batch, @Nullable Integer alone, boolean onlyOwn) {
        String actor = batches.glance(batch).actor();
        if (onlyOwn && !actor.equals(access.caller().name())) {
            throw Rejection.conflict(
                    "not-yours", "That decision is " + actor + "'s, so nothing was undone. Load the page again.");
        }
        Result earlier = before.result();
        Set<Integer> strings = Set.copyOf(before.contents(batch).together());
        List<Integer> items = alone != null
                ? List.of(alone)
                : IntStream.range(0, earlier.size())
                        .filter(item -> strings.contains(earlier.string(item)))
                        .boxed()
                        .toList();
        boolean undone = alone == null ? decisions.undo(batch) : decisions.undo(batch, earlier.string(alone));
        OpenRun after = runs.refresh(before);
        String undoneBy = batches.glance(batch).undoneBy();
        ReviewScreen.News.Kind kind;
        if (!undone) {
            kind = ReviewScreen.News.Kind.ALREADY_UNDONE;
        } else if (items.stream().noneMatch(item -> differs(earlier, after.result(), item))) {
            kind = ReviewScreen.News.Kind.OVERTAKEN;
        } else {
            kind = undoneBy == null ? ReviewScreen.News.Kind.UNDONE_ALONE : ReviewScreen.News.Kind.UNDONE;
        }
        return new Done(after, kind, items, undoneBy);
    }

    private static boolean differs(Result before, Result after, int item) {
        return IntStream.range(0, before.files().size()).anyMatch(file -> {
            Cell was = before.files().get(file).cell(item);
            Cell is = after.files().get(file).cell(item);
            return was.outcome() != is.outcome()
                    || !was.forms().equals(is.forms())
                    || !Objects.equals(was.decision(), is.decision());
        });
    }
}
