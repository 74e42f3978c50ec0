package porekey.run;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import porekey.rekey.Result;

/** A run in memory, under the project's decisions as of some revision. The database has the last word on both. */
public final class LoadedRun {
    public record State(Result result, long revision) {}

    private final AtomicReference<State> state;

    LoadedRun(Result undecided) {
        state = new AtomicReference<>(new State(undecided, 0));
    }

    public State state() {
        return Objects.requireNonNull(state.get());
    }

    /** Keeps it, unless another request has come further meanwhile. */
    public void advanceTo(State later) {
        state.accumulateAndGet(later, (held, offered) -> offered.revision() > held.revision() ? offered : held);
    }
}
