package porekey.history.state;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import porekey.history.Decision;
import porekey.history.DecisionLog;
import porekey.history.DeliveredText;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.history.Reason;
import porekey.history.StringLink;
import porekey.match.Evidence;
import porekey.match.Unit;

/**
 * The state of each version in one scope, under some decisions. {@link #of} is a pure function; what is remembered
 * here only spares work. Safe to share.
 */
public final class States {

    /** What no decision changes. */
    private record Shared(
            OutputScope scope,
            Preferences preferences,
            TwinGuard twins,
            @Nullable HeldBack heldBack,
            Set<Integer> consulted) {}

    private final Shared shared;
    private final DecisionLog log;
    private final Predicate<Decision> inForce;
    private final OlderStrings older;

    private States(Shared shared, DecisionLog log, Predicate<Decision> inForce) {
        this.shared = shared;
        this.log = log;
        this.inForce = inForce;
        older = new OlderStrings(this, shared.scope(), shared.consulted());
    }

    /** As a run with this build shows it, under the decisions in force. */
    public static States of(OutputScope scope, KnownExport build, Preferences preferences, DecisionLog log) {
        var shared =
                new Shared(scope, preferences, new TwinGuard(build), new HeldBack(), ConcurrentHashMap.newKeySet());
        return new States(shared, log, inForce(scope, log));
    }

    /** The output's texts as they stood at a moment, under the decisions of that moment. */
    public static States at(History history, int output, Moment moment, DecisionLog log) {
        OutputScope scope = OutputScope.stored(history, output, moment.upload());
        var twins = new TwinGuard(history.export(history.upload(moment.upload()).editedBuild()));
        return new States(
                new Shared(scope, Preferences.NONE, twins, null, ConcurrentHashMap.newKeySet()),
                log,
                decision -> moment.hasInForce(decision, log));
    }

    public States under(DecisionLog other) {
        return new States(shared, other, inForce(scope(), other));
    }

    public State of(int version) {
        List<Decision> decided = decisions(version);
        State own = merge(version, decided);
        if (own instanceof State.Decided answered) {
            return new DecisionReach(this, version).follow(answered);
        }
        State state = own;
        if (own instanceof State.Untranslated) {
            state = withoutOwnText(version, own);
        } else if (own instanceof State.Delivered delivered
                && delivered.origin().fromTemplate()) {
            state = againstTemplate(version, delivered);
        } else if (own instanceof State.Delivered delivered && readsOthers(version)) {
            state = new LateTwinTexts(this, formerTwins()).against(version, delivered);
        }
        return decided.isEmpty() ? state : new DecisionReach(this, version).extend(state, decided);
    }

    /** From its own texts alone, as if nobody had decided. */
    public State delivered(int version) {
        return merge(version, List.of());
    }

    /** From its own texts and the decisions on it, without its candidates. */
    public State own(int version) {
        return merge(version, decisions(version));
    }

    public OutputScope scope() {
        return shared.scope();
    }

    public History history() {
        return scope().history();
    }

    /** False if all its own texts are surely from before that upload. Much cheaper than its state. */
    public boolean mayHaveTextSince(int version, int upload) {
        DeliveredText latest = scope().output().latest(version);
        return !log.all(version).isEmpty()
                || (latest != null
                        && (!scope().sees(latest.drop()) || latest.drop().upload() >= upload));
    }

    /** Whether its state may depend on another version's decisions. */
    public boolean readsOthers(int version) {
        return scope().isLinkedToAnEarlierBuild(version);
    }

    /** Whether another version's state was found to depend on any of these. */
    public boolean dependsOnAny(BitSet versions) {
        return versions.stream().anyMatch(shared.consulted()::contains);
    }

    /**
     * A drop's entry offers the text that it came with. A string of an earlier build offers whatever it has by now, a
     * person's correction or its own candidate's text included. It is always the older of the two, so there is no cycle.
     */
    public CandidateText candidate(StringLink link, int candidate) {
        return text(candidate, scope().isBetweenBuilds(link) && !history().isSelf(link) && candidate < link.version());
    }

    /** What a candidate that a person may choose offers this version. */
    public CandidateText chosen(int version, KnownEntry candidate) {
        return text(candidate.version(), candidate.version() < version && readsOthers(version));
    }

    FormerTwins formerTwins() {
        return new FormerTwins(scope(), shared.twins());
    }

    TwinPool twins(StringLink link) {
        return older.twins(link);
    }

    /** The obsolete entry that an earlier output kept for this one. */
    @Nullable
    OfferedText heldBack(Unit entry) {
        HeldBack index = shared.heldBack();
        return index == null ? null : index.find(entry.source(), this);
    }

    private static Predicate<Decision> inForce(OutputScope scope, DecisionLog log) {
        return decision -> decision.firstRun() <= scope.upload() && log.undoneAfter(decision) == null;
    }

    private List<Decision> decisions(int version) {
        List<Decision> all = log.all(version);
        return all.isEmpty() ? all : all.stream().filter(inForce).toList();
    }

    private State merge(int version, List<Decision> decided) {
        List<ArrivedText> arrivals = scope().arrivals(version);
        if (arrivals.isEmpty() && decided.isEmpty()) {
            return State.Untranslated.NOTHING;
        }
        // Most versions have had one text, and nothing to merge it with.
        ArrivedText only = arrivals.size() == 1 && decided.isEmpty() ? arrivals.get(0) : null;
        if (only != null && only.isFinishedByATranslator()) {
            if (only.base() == null) {
                return new State.Delivered(scope().asLastDelivered(only.offer()), List.of(), null);
            } else if (only.baseHas(only.offer()) && !scope().isFirst(only.drop())) {
                return State.Untranslated.NOTHING;
            }
        }
        return new ThreeWayMerge(scope(), shared.preferences(), shared.twins()).play(arrivals, decided);
    }

    private State withoutOwnText(int version, State own) {
        State linked = readLinks(version);
        OfferedText empty = own.origin();
        if (linked instanceof State.Borrowed borrowed) {
            // A translator who changed one twin and left the other has told them apart.
            OfferedText twins = borrowed.origin();
            OfferedText kept =
                    twins.drop() != null && scope().output().latest(version) != null && scope().cameWith(twins, version)
                            ? scope().lastText(version, twins.drop().id())
                            : null;
            return kept == null || kept.damaged() || kept.sameText(twins)
                    ? linked
                    : new State.Delivered(kept, List.of(), null);
        }
        if (linked instanceof State.Conflict) {
            return linked;
        }
        Unit entry = history().firstEntry(version).unit();
        OfferedText heldBack = heldBack(entry);
        // What an obsolete entry says that it waits for outranks the matcher's guess at that.
        OfferedText guess = linked.origin();
        if (heldBack != null && (guess == null || (guess.entry().obsolete() && scope().leftEmpty(version) != null))) {
            linked = State.Question.of(heldBack.entry().sameSource(entry) ? Reason.AMBIGUOUS : Reason.EDITED, heldBack);
        }
        if (linked instanceof State.Question question) {
            return question.writing(empty == null ? null : empty.translation());
        }
        // A later drop may only have repeated a drop that has since been removed, so its text must count now. That
        // does not hold after a decision: a text that only repeated a decision goes with its undo.
        OfferedText repeated = scope().lastText(version, Integer.MAX_VALUE);
        if (repeated != null
                && !repeated.damaged()
                && log.all(version).stream().noneMatch(decision -> decision.seen() < repeated.upload())) {
            return new State.Delivered(repeated, List.of(), null);
        }
        return empty != null ? own : new State.Untranslated(scope().leftEmpty(version));
    }

    /** A doubt about twins or a meaning outranks a reuse, since a partial drop lacks the twins that disagree. */
    State readLinks(int version) {
        State best = State.Untranslated.NOTHING;
        int most = 0;
        for (StringLink link : scope().linksToRead(version)) {
            if (scope().isOverruledByAnEmptyEntry(link)) {
                continue;
            }
            State state = new LinkReader(this, link).read();
            if (state instanceof State.Borrowed one
                    && best instanceof State.Borrowed other
                    && one.linked() == other.linked()
                    && !one.origin().sameText(other.origin())) {
                return State.Question.of(Reason.AMBIGUOUS, one.origin());
            }
            if (weight(state, link) >= most) {
                most = weight(state, link);
                best = state;
            }
        }
        return best;
    }

    private static int weight(State state, StringLink link) {
        if (state instanceof State.Borrowed borrowed) {
            return borrowed.linked() ? 4 : 2;
        }
        boolean otherMeaning = state.reason() == Reason.NEW_USE
                && link.link().candidates().stream().anyMatch(each -> each.has(Evidence.MEANING));
        boolean aboutTwins = state.reason() == Reason.AMBIGUOUS || state.reason() == Reason.CONFLICT;
        return state.reason() == null ? 0 : aboutTwins || otherMeaning ? 3 : 1;
    }

    /** The template has a text, and no drop surely has this entry. Its twins there may still contradict it. */
    private State againstTemplate(int version, State.Delivered kept) {
        OfferedText own = kept.origin();
        State linked = readLinks(version);
        OfferedText theirs = linked.origin();
        Prefer prefer = shared.preferences().prefer();
        if (theirs == null) {
            return kept;
        } else if (own.translation().fuzzy()) {
            return linked instanceof State.Question question ? question.writing(own.translation()) : linked;
        } else if (linked instanceof State.Conflict conflict) {
            return prefer == Prefer.TEMPLATE ? kept : new State.Conflict(own, conflict.rivals());
        } else if (linked instanceof State.Question question) {
            boolean contradicts = question.reason() == Reason.DAMAGED
                    || (question.reason() == Reason.AMBIGUOUS
                            && scope().linksToRead(version).stream()
                                    .noneMatch(link -> new LinkReader(this, link).offers(own)));
            return contradicts && prefer != Prefer.TEMPLATE ? question.writing(own.translation()) : kept;
        } else if (theirs.translation().fuzzy()) {
            return kept;
        } else if (theirs.sameText(own) || prefer == Prefer.DROP) {
            return linked;
        }
        return prefer == Prefer.TEMPLATE ? kept : new State.Conflict(own, List.of(theirs));
    }

    private CandidateText text(int version, boolean wholeState) {
        return wholeState ? older.text(version) : CandidateText.of(delivered(version));
    }
}
