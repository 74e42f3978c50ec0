package porekey.history.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Action;
import porekey.history.Answer;
import porekey.history.Decision;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.history.Reason;

/** Plays one version's own events in one output, in the project's sequence. {@link #ruleFor} has the rules. */
final class ThreeWayMerge {
    /** What a delivered text does to the project's. */
    private enum Rule {
        EMPTY,
        /** The template no longer has a text. */
        WITHDRAWN,
        /** It came through a link that a person called wrong. */
        OVERRULED,
        SAME,
        /** The translator left it as it was, and the project has moved on. */
        STALE,
        DAMAGED,
        /** It is fuzzy or obsolete, and the project's is not. */
        WEAKER,
        /** It replaces its sender's own side of a conflict. */
        FOLLOW_UP,
        /** It may be the text of a twin, which looked unique in a partial drop. */
        TWINS,
        CONFLICT,
        OUTRANKS_DECISION,
        TAKEN
    }

    /** The project's text, and the decision that made it so. */
    private record Standing(@Nullable OfferedText text, State.@Nullable Decided decided) {
        static final Standing NONE = new Standing(null, null);
    }

    /** @param until the upload with which it stopped being the project's */
    private record FormerText(OfferedText text, int until) {}

    private static final int FINISHED = 4;

    private final OutputScope scope;
    private final Preferences preferences;
    private final TwinGuard twins;
    private final List<OfferedText> rivals = new ArrayList<>(0);
    private final List<FormerText> formerTexts = new ArrayList<>(0);
    private final List<OfferedText> passedOver = new ArrayList<>(0);
    private final List<Decision> decisions = new ArrayList<>(0);
    private Standing now = Standing.NONE;
    private Standing beforeThisUpload = Standing.NONE;
    private int upload;
    private State.@Nullable Question doubt;
    private @Nullable OfferedText leftEmpty;
    private @Nullable String notice;

    ThreeWayMerge(OutputScope scope, Preferences preferences, TwinGuard twins) {
        this.scope = scope;
        this.preferences = preferences;
        this.twins = twins;
    }

    /** Both lists are oldest first. */
    State play(List<ArrivedText> arrivals, List<Decision> inForce) {
        int next = 0;
        for (Decision decision : inForce) {
            while (next < arrivals.size() && arrivals.get(next).sequence() <= decision.seen()) {
                deliver(arrivals.get(next++));
            }
            Answer answer = decision.answers().get(scope.output().id());
            if (answer != null) {
                decide(decision, answer);
            }
        }
        arrivals.subList(next, arrivals.size()).forEach(this::deliver);
        return state();
    }

    /** The first rule that fits decides. */
    private Rule ruleFor(ArrivedText arrival) {
        OfferedText offer = arrival.offer();
        OfferedText text = now.text();
        State.Decided decided = now.decided();
        if (!offer.worthALook()) {
            return offer.fromTemplate() ? Rule.WITHDRAWN : Rule.EMPTY;
        } else if (any(decisions, decision -> decision.overrules(offer))) {
            return Rule.OVERRULED;
        } else if (text != null && Forms.identical(text.translation(), offer.translation())) {
            return Rule.SAME;
        } else if (wins(offer) && offer.translation().finished() && any(rivals, offer::sameText)) {
            return Rule.CONFLICT;
        } else if (isEcho(arrival)) {
            return Rule.STALE;
        } else if (offer.damaged()) {
            return Rule.DAMAGED;
        }
        int lead = strength(offer) - strength();
        if (text != null
                && text.upload() == upload
                && twins.mayBeTwins(lead < 0 ? offer : text, lead < 0 ? text : offer)) {
            return Rule.TWINS;
        } else if (lead < 0) {
            return Rule.WEAKER;
        } else if (!wins(offer) && any(rivals, arrival::baseHas)) {
            return Rule.FOLLOW_UP;
        } else if (!arrival.drop().namedBase() && any(formerTexts, former -> isReturnOf(former, offer))) {
            return Rule.CONFLICT;
        } else if (decided != null && yieldsToADelivery(decided.decision())) {
            return Rule.OUTRANKS_DECISION;
        }
        boolean projectUnchanged = text == null ? rivals.isEmpty() : arrival.baseHas(text);
        return projectUnchanged || lead > 0 ? Rule.TAKEN : Rule.CONFLICT;
    }

    private void deliver(ArrivedText arrival) {
        OfferedText offer = arrival.offer();
        if (offer.upload() != upload) {
            upload = offer.upload();
            beforeThisUpload = now;
        }
        if (offer.fromUpgrade()) {
            restore(offer, arrival.question());
            return;
        }
        Rule rule = ruleFor(arrival);
        if (rule == Rule.SAME || (offer.worthALook() && !isEcho(arrival))) {
            doubt = null;
        }
        switch (rule) {
            case EMPTY -> leftEmpty = offer;
            case WITHDRAWN -> withdraw();
            case STALE -> {}
            case SAME -> confirm(arrival);
            case DAMAGED -> doubt = State.Question.of(Reason.DAMAGED, offer);
            case OVERRULED, WEAKER -> passedOver.add(offer);
            case FOLLOW_UP -> {
                rivals.removeIf(arrival::baseHas);
                addRival(offer);
            }
            case TWINS -> dispute(offer);
            case CONFLICT -> settleOrDispute(offer);
            case OUTRANKS_DECISION, TAKEN -> take(offer);
        }
        if (offer.fromTemplate()) {
            beforeThisUpload = now;
        }
    }

    private void decide(Decision decision, Answer answer) {
        OfferedText text = now.text();
        if (!answer.sawOwnText()
                && now.decided() == null
                && text != null
                && text.translation().finished()) {
            notice = Notices.outranked(decision, answer);
            return;
        }
        Translation written = answer.text();

        replaceText(new Standing(
                written == null ? null : new OfferedText(decision.entry(), written, null, 0),
                new State.Decided(decision, answer.origin(), written, answer.notice())));
        decisions.add(decision);
        rivals.clear();
        doubt = null;
        notice = null;
        upload = 0;
    }

    /** The first files in sight have no base, so they are taken whole unless a person has decided since. */
    private boolean isEcho(ArrivedText arrival) {
        return arrival.baseHas(arrival.offer()) && (now.decided() != null || !scope.isFirst(arrival.drop()));
    }

    /**
     * Going back may be a slip, or a stale text whose base was missed. That needs an output that had the text under this
     * key. Where a build changed only a few keys, translators' tools show those as empty instead, and they often write
     * what they wrote before; the run's warnings count those.
     */
    private boolean isReturnOf(FormerText former, OfferedText offer) {
        OfferedText text = former.text();
        if (text.upload() == upload
                || offer.fromTemplate()
                || !Forms.identical(text.translation(), offer.translation())) {
            return false;
        } else if (text.drop() == null
                || text.entry().key().equals(offer.entry().key())) {
            return true;
        }
        KnownExport first = scope.history().firstWithKey(offer.known());
        return !first.isBuild() || (first.isMostlyNew() && former.until() >= first.upload());
    }

    /** Only a choice among the version's own texts is a text like any other. */
    private boolean yieldsToADelivery(Decision decision) {
        Answer answer =
                Objects.requireNonNull(decision.answers().get(scope.output().id()));
        return answer.corrected() || decision.action() != Action.ACCEPT || !answer.sawOwnText();
    }

    private boolean wins(OfferedText offer) {
        DropRecord drop = offer.drop();
        return drop != null && !offer.fromTemplate() && (drop.laterWins() || preferences.laterWins());
    }

    private int strength() {
        OfferedText text = now.text();
        if (now.decided() != null) {
            return FINISHED;
        }
        return text != null ? strength(text) : rivals.isEmpty() ? Integer.MIN_VALUE / 2 : strength(rivals.get(0));
    }

    /** Finished outranks fuzzy, then live outranks obsolete. A template's guess comes last. */
    private static int strength(OfferedText offer) {
        boolean fuzzy = offer.translation().fuzzy();
        return fuzzy && offer.fromTemplate()
                ? 0
                : FINISHED - (fuzzy ? 2 : 0) - (offer.entry().obsolete() ? 1 : 0);
    }

    private void take(OfferedText offer) {
        State.Decided decided = now.decided();
        if (decided != null) {
            notice = Notices.outranked(
                    decided.decision(),
                    decided.decision().answers().get(scope.output().id()));
        }
        if (now.text() != null) {
            passedOver.add(now.text());
        }
        replaceText(new Standing(offer, null));
        rivals.removeIf(rival -> rival.sameText(offer) || strength(rival) < strength(offer));
    }

    /** If the project's text was the template's, the drop's that it displaced or that rivals it comes back. */
    private void withdraw() {
        rivals.removeIf(OfferedText::fromTemplate);
        if (now.text() != null && now.text().fromTemplate()) {
            OfferedText displaced = formerTexts.stream()
                    .map(FormerText::text)
                    .filter(former -> former.file() != null)
                    .reduce((earlier, later) -> later)
                    .orElse(null);
            now = new Standing(rivals.size() == 1 ? rivals.remove(0) : displaced, null);
        }
    }

    private void replaceText(Standing next) {
        if (now.text() != null) {
            formerTexts.add(new FormerText(now.text(), upload));
        }
        now = next;
    }

    /**
     * Its comments are added. If its sender had another text in a conflict, they have given that up. If they wrote it
     * anew for an entry that they were sent empty, that settles a conflict from before the entry had its key.
     */
    private void confirm(ArrivedText arrival) {
        OfferedText text = Objects.requireNonNull(now.text());
        OfferedText offer = arrival.offer();
        rivals.removeIf(arrival::baseHas);
        if (arrival.base() == null && arrival.drop().isDelivery()) {
            rivals.removeIf(rival ->
                    rival.upload() < scope.history().firstWithKey(offer.known()).upload());
        }
        if (now.decided() == null && !offer.fromTemplate()) {
            boolean newer = !isEcho(arrival) && strength(offer) >= strength(text);
            now = new Standing(Forms.withCommentsOf(newer ? offer : text, text, offer), null);
        }
    }

    private void settleOrDispute(OfferedText offer) {
        OfferedText text = now.text();
        if (wins(offer)) {
            rivals.stream().filter(rival -> !rival.fromTemplate()).forEach(passedOver::add);
            rivals.removeIf(rival -> !rival.fromTemplate());
        }
        boolean againstTemplate = text != null && text.fromTemplate() != offer.fromTemplate();
        if (againstTemplate ? preferences.prefer() == Prefer.NEITHER : !wins(offer)) {
            dispute(offer);
        } else if (!againstTemplate || offer.fromTemplate() == (preferences.prefer() == Prefer.TEMPLATE)) {
            take(offer);
        } else {
            passedOver.add(offer);
        }
    }

    /** Of two drops that came together neither is the project's, so the text from before them stays. */
    private void dispute(OfferedText offer) {
        OfferedText text = now.text();
        OfferedText before = beforeThisUpload.text();
        if (text != null && text.upload() == upload && (before == null || !before.sameText(text))) {
            addRival(text);
            now = beforeThisUpload;
            notice = null;
        }
        addRival(offer);
    }

    private void addRival(OfferedText offer) {
        rivals.removeIf(offer::sameText);
        rivals.add(offer);
    }

    /** Sets what an earlier release had, whatever the rules here would say. */
    private void restore(OfferedText offer, @Nullable Reason question) {
        if (question == null) {
            replaceText(new Standing(offer.worthALook() ? offer : null, null));
            rivals.clear();
            doubt = null;
            notice = null;
        } else if (question == Reason.CONFLICT) {
            addRival(offer);
        } else {
            doubt = State.Question.of(question, offer);
        }
    }

    private State state() {
        OfferedText text = now.text();
        State.Decided decided = now.decided();
        if (doubt != null) {
            return doubt.writing(text == null ? null : text.translation());
        } else if (!rivals.isEmpty()) {
            return new State.Conflict(text, List.copyOf(rivals));
        } else if (decided != null) {
            return decided;
        } else if (text == null) {
            return leftEmpty == null ? State.Untranslated.NOTHING : new State.Untranslated(leftEmpty);
        }
        passedOver.removeIf(other -> other.upload() != scope.upload() || other.fromTemplate() || other.sameText(text));
        return new State.Delivered(scope.asLastDelivered(text), List.copyOf(passedOver), notice);
    }

    /** These lists are nearly always empty, and a stream for each would cost more than the rest of the merge. */
    private static <T> boolean any(List<T> list, Predicate<T> test) {
        return !list.isEmpty() && list.stream().anyMatch(test);
    }
}
