package porekey.history.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Decision;
import porekey.history.DecisionLog;
import porekey.history.DeliveredText;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.OfferedText;
import porekey.history.StringLink;

/** What one output held for each version as time went by, up to some upload. For one thread. */
public final class Timeline {
    /**
     * From this moment on the output held this text; null for none.
     *
     * @param rivals those that were in conflict with it
     */
    public record Step(Moment from, @Nullable Translation text, List<OfferedText> rivals) {}

    private final History history;
    private final int output;
    private final DecisionLog log;
    private final int lastUpload;
    private final Map<Moment, States> states = new TreeMap<>();

    public Timeline(History history, int output, DecisionLog log, int lastUpload) {
        this.history = history;
        this.output = output;
        this.log = log;
        this.lastUpload = lastUpload;
    }

    public @Nullable Translation at(Moment moment, int version) {
        return textOf(stateAt(moment, version));
    }

    /** The texts that were in conflict with the one that it held. */
    public List<OfferedText> rivalsAt(Moment moment, int version) {
        return stateAt(moment, version).rivals();
    }

    public boolean isDecided(Moment moment, int version) {
        return stateAt(moment, version) instanceof State.Decided;
    }

    /** Whether a twin whose place the version may have taken was given this text by that upload. */
    public boolean aFormerTwinHad(int version, Translation text, int upload) {
        return statesAt(new Moment(lastUpload, Long.MAX_VALUE)).formerTwins().had(version, text, upload);
    }

    /** Oldest first. Before the first it held no text. */
    public List<Step> steps(int version) {
        var moments = new TreeSet<Moment>();
        addEvents(version, moments);
        for (StringLink link : history.linksToRead(version)) {
            if (!history.isSelf(link)) {
                moments.add(new Moment(history.comparison(link).upload(), 0));
                link.link()
                        .candidates()
                        .forEach(each -> addEvents(history.entry(each.old()).version(), moments));
            }
        }
        var steps = new ArrayList<Step>(moments.size());
        for (Moment moment : moments.headSet(new Moment(lastUpload + 1, 0))) {
            State state = stateAt(moment, version);
            steps.add(new Step(moment, textOf(state), state.rivals()));
        }
        return steps;
    }

    /** Whether a build brought the version as one that may be any of its twins. */
    public boolean wasAmongTwins(int version) {
        List<StringLink> links = history.linksToRead(version);
        return !links.isEmpty()
                && !links.get(0).twins().isEmpty()
                && history.export(history.comparison(links.get(0)).oldExport()).isBuild();
    }

    /** Whether a drop, a person or a link has ever given the version this text. */
    public boolean everHad(int version, Translation text) {
        Predicate<@Nullable Translation> same =
                other -> other != null && Forms.sameInAnyShape(other.forms(), text.forms());
        for (DeliveredText each = history.output(output).latest(version); each != null; each = each.earlier()) {
            if (each.drop().upload() <= lastUpload && same.test(each.translation())) {
                return true;
            }
        }
        return same.test(at(new Moment(lastUpload, Long.MAX_VALUE), version))
                || steps(version).stream().map(Step::text).anyMatch(same);
    }

    private State stateAt(Moment moment, int version) {
        return statesAt(moment).of(version);
    }

    private States statesAt(Moment moment) {
        return states.computeIfAbsent(moment, each -> States.at(history, output, each, log));
    }

    private static @Nullable Translation textOf(State state) {
        Translation text = state.written();
        return text != null && text.hasText() ? text : null;
    }

    private void addEvents(int version, Set<Moment> moments) {
        for (DeliveredText text = history.output(output).latest(version); text != null; text = text.earlier()) {
            moments.add(new Moment(text.drop().upload(), 0));
        }
        for (Decision decision : log.all(version)) {
            moments.add(Moment.of(decision));
            Integer undoneAfter = log.undoneAfter(decision);
            if (undoneAfter != null) {
                moments.add(new Moment(undoneAfter + 1, 0));
            }
        }
    }
}
