package porekey.store;

import porekey.history.DecisionLog;
import porekey.history.History;

/**
 * A project's history and decisions as they were at one moment. Immutable.
 *
 * @param revision of the decisions
 * @param lastBatch the id of the latest batch that was read
 */
public record ProjectSnapshot(History history, DecisionLog decisions, long revision, long lastBatch) {
    public static final ProjectSnapshot EMPTY = new ProjectSnapshot(new History(), DecisionLog.EMPTY, 0, 0);
}
