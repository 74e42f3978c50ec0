package porekey.history.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import porekey.formats.po.Translation;
import porekey.history.Forms;
import porekey.history.KnownEntry;
import porekey.history.StringLink;

/** The twins of earlier builds that a version may be, since nothing told them apart. */
record FormerTwins(OutputScope scope, TwinGuard build) {
    /** Enough for a file that is some builds late. */
    private static final int MOST = 64;

    /** The nearest first. It goes further back only from the versions that pass the test. */
    List<Integer> of(int version, IntPredicate goesOn) {
        var found = new LinkedHashSet<Integer>();
        var waiting = new ArrayDeque<>(List.of(version));
        while (!waiting.isEmpty() && found.size() < MOST) {
            int next = waiting.remove();
            for (StringLink link : goesOn.test(next) ? scope.linksBetweenBuilds(next) : List.<StringLink>of()) {
                twinsOf(link)
                        .map(KnownEntry::version)
                        .filter(twin -> !build.has(twin) && found.add(twin))
                        .forEach(waiting::add);
            }
        }
        return new ArrayList<>(found);
    }

    /** Whether any of them was given this text by that upload. */
    boolean had(int version, Translation text, int upload) {
        return of(version, any -> true).stream()
                .flatMap(twin -> scope.arrivals(twin).stream())
                .anyMatch(each -> each.sequence() <= upload
                        && Forms.identical(each.offer().translation(), text));
    }

    private Stream<KnownEntry> twinsOf(StringLink link) {
        return switch (link.link().verdict()) {
            case OPEN -> link.twins().stream().limit(MOST);
            case LINKED ->
                link.link().candidates().stream()
                        .limit(link.link().contenders())
                        .map(each -> scope.history().entry(each.old()));
            case NEW_USE, EDITED, NONE -> Stream.empty();
        };
    }
}
