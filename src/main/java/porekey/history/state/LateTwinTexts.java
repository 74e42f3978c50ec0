package porekey.history.state;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.OfferedText;

/**
 * A version that took the place of twins which nothing told apart may be any of them. Once it has a text of its own it
 * no longer reads theirs, so a late file's change to one of them would pass unseen.
 */
record LateTwinTexts(States states, FormerTwins former) {
    /** A conflict, if a twin that had this text, or the one that this text replaced, has been changed too. */
    State against(int version, State.Delivered own) {
        int born = born(version);
        int oldestBuild = states.scope().oldestBuildDeliveredSince(born);
        List<Integer> twins = former.of(version, each -> born(each) > oldestBuild);
        List<Integer> reached = twins.stream()
                .filter(twin -> states.mayHaveTextSince(twin, born))
                .toList();
        if (reached.isEmpty()) {
            return own;
        }
        ArrivedText first = states.scope().arrivals(version).stream()
                .filter(each -> each.offer().sameText(own.origin()))
                .findFirst()
                .orElse(null);
        if (first == null) {
            return own;
        }
        List<ArrivedText> changes = reached.stream()
                .flatMap(twin -> Stream.ofNullable(lastChange(twin)))
                .toList();
        State.Conflict agreed =
                first.base() == null && mayAgreeOnAnother(changes, first) ? againstAgreedText(version, own) : null;
        if (agreed != null) {
            return agreed;
        }
        for (ArrivedText last : changes) {
            if (!last.offer().sameText(first.offer())
                    && (last.base() == null
                            ? displaces(version, last, first, twins)
                            : changesTheSameText(last, first))) {
                return new State.Conflict(own.origin(), List.of(last.offer()));
            }
        }
        return own;
    }

    /** Not if one of the nearest twins that were changed has the version's text. It spares working out all before them. */
    private boolean mayAgreeOnAnother(List<ArrivedText> nearestFirst, ArrivedText own) {
        return !nearestFirst.isEmpty()
                && nearestFirst.stream()
                        .takeWhile(each -> born(each.offer().version())
                                == born(nearestFirst.get(0).offer().version()))
                        .noneMatch(each -> each.offer().sameText(own.offer()));
    }

    /** The version was sent out empty. Meanwhile its former twins may all have got another text. */
    private State.@Nullable Conflict againstAgreedText(int version, State.Delivered own) {
        OfferedText theirs = states.readLinks(version) instanceof State.Borrowed borrowed ? borrowed.origin() : null;
        if (theirs == null
                || theirs.upload() <= (own.origin().fromUpgrade() ? own.origin().upload() : born(version))
                || !theirs.translation().finished()
                || theirs.sameText(own.origin())
                || former.build().has(theirs.version())) {
            return null;
        }
        return theirs.upload() < own.origin().upload()
                ? new State.Conflict(theirs, List.of(own.origin()))
                : new State.Conflict(own.origin(), List.of(theirs));
    }

    private int born(int version) {
        History history = states.history();
        return history.export(history.firstEntry(version).export()).upload();
    }

    private @Nullable ArrivedText lastChange(int twin) {
        return states.scope().arrivals(twin).stream()
                .filter(each -> each.offer().translation().finished() && !each.baseHas(each.offer()))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    private static boolean changesTheSameText(ArrivedText late, ArrivedText own) {
        Translation base = late.base();
        Translation ownBase = own.base();
        boolean bothChanged = base != null && ownBase != null && Forms.identical(base, ownBase);
        return bothChanged || (late.sequence() > own.sequence() && late.baseHas(own.offer()));
    }

    /**
     * A twin that was sent out empty has no base, so its file as a whole must tell. It lacks the version's text, and
     * either has a new one or was made when the twins had that text.
     */
    private boolean displaces(int version, ArrivedText late, ArrivedText own, List<Integer> twins) {
        OutputScope scope = states.scope();
        return late.sequence() >= born(version)
                && twins.stream()
                        .filter(twin -> scope.cameWith(late.offer(), twin))
                        .flatMap(twin -> Stream.ofNullable(
                                scope.lastText(twin, late.drop().id())))
                        .noneMatch(own.offer()::sameText)
                && (!former.had(version, late.offer().translation(), late.sequence() - 1)
                        || former.had(
                                version,
                                own.offer().translation(),
                                born(late.offer().version())));
    }
}
