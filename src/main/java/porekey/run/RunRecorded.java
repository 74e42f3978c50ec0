package porekey.run;

import porekey.history.History;

/**
 * A run has added its upload to its project's history. Observers are told within the transaction that finishes the run.
 *
 * @param history whose last upload is the run's
 */
public record RunRecorded(long projectId, long runId, History history) {}
