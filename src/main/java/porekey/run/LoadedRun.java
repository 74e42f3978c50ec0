package porekey.run;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import porekey.rekey.Result;

/** A run in memory, under the project's decisions as of some revision. The database has the last word on both. */
public final class LoadedRun {
    /** With the length of the JSON of all decisions that it has taken in. */
    public record State(Result result, long revision, long decisionChars) {}

    private final AtomicReference<State> state;
    private final LongConsumer grown;

    /** @param grown is told the bytes that decisions add */
    LoadedRun(Result undecided, LongConsumer grown) {
        state = new AtomicReference<>(new State(undecided, 0, 0));
        this.grown = grown;
    }

    public State state() {
        return Objects.requireNonNull(state.get());
    }

    /** Keeps it, unless another request has come further meanwhile. */
    public void advanceTo(State later) {
        State before = Objects.requireNonNull(state.getAndAccumulate(
                later, (held, offered) -> offered.revision() > held.revision() ? offered : held));
        if (later.revision() > before.revision()) {
            grown.accept(Footprint.ofDecisions(later.decisionChars() - before.decisionChars()));
        }
    }
}
