package porekey.queue;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.history.Action;
import porekey.history.Decision;
import porekey.problem.Problem;
import porekey.problem.Rejection;
import porekey.rekey.Result;
import porekey.review.Decisions;

/** Decides a group in one batch, which one undo takes back. */
@ApplicationScoped
public class GroupDecisions {

    private final Decisions decisions;

    GroupDecisions(Decisions decisions) {

        this.decisions = decisions;
    }

    /**
     * Gives each member its best candidate, and returns the batch's id.
     *
     * @param texts which of its texts are accepted
     * @param items the members that the person saw and meant; null for all that are open now
     * @param version the {@link Group#version} that the person saw; null for any
     */
    public long decide(
            long runId,
            Filter filter,
            String group,
            Action action,
            GroupTexts texts,
            @Nullable Collection<Integer> items,
            @Nullable String version) {
        return decisions.decide(
                runId,
                result -> members(result, Group.find(result, filter, group), items, version).stream()
                        .map(member -> texts.choice(result, member, action))
                        .toList());
    }

    /** Those that were meant, if the group is still as it was seen. */
    private static List<Group.Member> members(
            Result result, Optional<Group> current, @Nullable Collection<Integer> items, @Nullable String version) {
        var members = new LinkedHashMap<Integer, Group.Member>();
        current.ifPresent(found -> found.members().forEach(member -> members.put(member.item(), member)));
        if (items == null && members.isEmpty()) {
            throw Rejection.conflict("empty-group", "This group has no open items. Someone may have decided it.");
        }
        var meant = new ArrayList<Group.Member>();
        for (int item : items == null ? members.keySet() : new TreeSet<>(items)) {
            Group.Member member = members.get(item);
            if (member == null) {
                // An undo can take a member out of its group, and leaves no decision to name.
                throw version != null && result.decisions(item).isEmpty() ? changed() : gone(result, item);
            }
            meant.add(member);
        }
        if (version != null
                && current.map(Group::version).filter(version::equals).isEmpty()) {
            throw changed();
        }
        return meant;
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
        String detail =
                last.actor() + " has decided " + Quote.of(last.entry().unit().source()) + " (item " + item
                        + ") meanwhile, so nothing was changed. Load the group again.";
        return new Rejection(Problem.alreadyDecided(detail, last.actor(), last.id()));
    }
}
