package porekey.queue;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.problem.Problem;
import porekey.problem.Rejection;
import porekey.rekey.Action;
import porekey.rekey.Choice;
import porekey.rekey.Decision;
import porekey.rekey.FileResult;
import porekey.rekey.Option;
import porekey.rekey.Quote;
import porekey.rekey.Result;
import porekey.review.Decisions;
import porekey.review.Reviews;

/** Decides a group in one batch, which one undo takes back. */
@ApplicationScoped
public class GroupDecisions {
    private final Reviews reviews;
    private final Decisions decisions;

    GroupDecisions(Reviews reviews, Decisions decisions) {
        this.reviews = reviews;
        this.decisions = decisions;
    }

    /**
     * Gives each member its best candidate, and returns the batch's id.
     *
     * @param fromTemplate whether the template's own translation is taken instead
     * @param items the members that the person saw and meant; null for all that are open now
     * @param version the {@link Group#version} that the person saw; null for any
     */
    public long decide(
            long runId,
            Filter filter,
            String group,
            Action action,
            boolean fromTemplate,
            @Nullable Collection<Integer> items,
            @Nullable String version) {
        Result result = reviews.open(runId, Role.REVIEWER).result();
        var members = new LinkedHashMap<Integer, Group.Member>();
        Optional<Group> current = Group.find(result, filter, group);
        current.ifPresent(found -> found.members().forEach(member -> members.put(member.item(), member)));
        if (items == null && members.isEmpty()) {
            throw Rejection.conflict("empty-group", "This group has no open items. Someone may have decided it.");
        }
        var choices = new ArrayList<Choice>();
        for (int item : items == null ? members.keySet() : new TreeSet<>(items)) {
            Group.Member member = members.get(item);
            if (member == null) {
                // An undo can take a member out of its group, and leaves no decision to name.
                throw version != null && result.decisions(item).isEmpty() ? changed() : gone(result, item);
            }
            String candidate = fromTemplate ? Option.TEMPLATE : member.candidate();
            choices.add(new Choice(item, action, candidate, files(result, member), Map.of()));
        }
        if (version != null
                && current.map(Group::version).filter(version::equals).isEmpty()) {
            throw changed();
        }
        return decisions.decide(runId, choices);
    }

    /** Null where that means the same now, since such a decision also reaches languages that arrive later. */
    private static @Nullable List<String> files(Result result, Group.Member member) {
        long open = result.files().stream()
                .filter(file -> file.cell(member.item()).pending())
                .count();
        return open == member.files().size()
                ? null
                : member.files().stream().map(FileResult::path).toList();
    }

    private static Rejection changed() {
        return Rejection.conflict(
                "group-changed",
                "Someone has decided or undone a part of this group meanwhile, so nothing was changed. Load the group again.");
    }

    private static Rejection gone(Result result, int item) {
        List<Decision> earlier = result.decisions(item);
        if (earlier.isEmpty()) {
            return Rejection.invalid("Item " + item + " is not in this group.");
        }
        Decision last = earlier.get(earlier.size() - 1);
        String detail = last.actor() + " has decided " + Quote.of(last.entry().source()) + " (item " + item
                + ") meanwhile, so nothing was changed. Load the group again.";
        return new Rejection(Problem.alreadyDecided(detail, last.actor(), last.id()));
    }
}
