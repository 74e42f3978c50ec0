package porekey.history.state;

import porekey.history.Decision;
import porekey.history.DecisionLog;

/**
 * A point in a project's own sequence.
 *
 * @param batch the last batch of decisions after that upload; 0 for none
 */
public record Moment(int upload, long batch) implements Comparable<Moment> {
    public static Moment of(Decision decision) {
        return new Moment(decision.seen(), decision.batch());
    }

    @Override
    public int compareTo(Moment other) {
        return upload != other.upload ? Integer.compare(upload, other.upload) : Long.compare(batch, other.batch);
    }

    boolean hasInForce(Decision decision, DecisionLog log) {
        Integer undoneAfter = log.undoneAfter(decision);
        return of(decision).compareTo(this) <= 0 && (undoneAfter == null || undoneAfter >= upload);
    }
}
