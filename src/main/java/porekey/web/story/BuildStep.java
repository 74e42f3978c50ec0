package porekey.web.story;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import porekey.history.KnownEntry;
import porekey.history.Story;
import porekey.match.Unit;
import porekey.review.Stories;
import porekey.web.text.MarkedChange;

/**
 * A build in which a string appeared, changed or left.
 *
 * @param entry as that build has it; if the string left, as the build before had it
 * @param what in words
 */
public record BuildStep(
        long run,
        Instant at,
        String what,
        boolean left,
        Unit entry,
        MarkedChange source,
        MarkedChange key,
        MarkedChange locations) {
    /** Newest first. */
    static List<BuildStep> of(Stories.Told told) {
        var steps = new ArrayList<BuildStep>();
        Unit last = null;
        boolean absent = true;
        for (Story.InBuild build : told.story().builds()) {
            KnownEntry known = build.entry();
            Unit entry = known == null ? Objects.requireNonNull(last) : known.unit();
            Unit before = last == null ? entry : last;
            steps.add(
                    0,
                    new BuildStep(
                            told.runs().getOrDefault(build.upload().number(), 0L),
                            build.upload().sender().at(),
                            known == null
                                    ? "Left"
                                    : last == null ? "Appeared" : absent ? "Came back" : changes(before, entry),
                            known == null,
                            entry,
                            MarkedChange.ofSources(before, entry),
                            MarkedChange.ofNames(List.of(before.key()), List.of(entry.key())),
                            MarkedChange.ofNames(before.locations(), entry.locations())));
            last = entry;
            absent = known == null;
        }
        return steps;
    }

    private static String changes(Unit before, Unit after) {
        var parts = new StringJoiner(", ", "New ", "").setEmptyValue("New comments or flags");
        if (!before.sameSource(after)) {
            parts.add("source");
        }
        if (after.isInAnotherCatalogThan(before)) {
            parts.add("catalog");
        }
        if (after.hasOwnKey() && !before.key().equals(after.key())) {
            parts.add("key");
        }
        if (!before.locations().equals(after.locations())) {
            parts.add("place");
        }
        return parts.toString();
    }
}
