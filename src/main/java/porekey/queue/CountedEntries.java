package porekey.queue;

import porekey.history.state.Outcome;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.request.QueryWords;

/** The template entries behind one number of a file's counts. */
public enum CountedEntries {
    KEPT,
    REKEYED,
    REUSED,
    REVIEWED,
    PENDING,
    UNTRANSLATED,
    FUZZY,
    RETRANSLATE,
    IDENTICAL,
    FINDINGS;

    public String label() {
        return QueryWords.of(this);
    }

    boolean includes(FileResult file, int item) {
        Cell cell = file.cell(item);
        return switch (this) {
            case KEPT -> cell.outcome() == Outcome.KEPT;
            case REKEYED -> cell.outcome() == Outcome.REKEYED;
            case REUSED -> cell.outcome() == Outcome.REUSED;
            case REVIEWED -> cell.outcome() == Outcome.REVIEWED;
            case PENDING -> cell.pending();
            case UNTRANSLATED -> cell.outcome() == Outcome.UNTRANSLATED;
            case FUZZY -> cell.fuzzy();
            case RETRANSLATE -> cell.retranslate();
            case IDENTICAL -> file.identical(item);
            case FINDINGS -> !cell.findings().isEmpty();
        };
    }
}
