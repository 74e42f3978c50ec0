package porekey.review;

import java.util.function.Supplier;
import porekey.formats.po.Quote;
import porekey.note.OpenNotes;
import porekey.problem.Rejection;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;
import porekey.run.Run;

/** A run that is done, under the decisions that were in force when it was asked for. Its notes are read only if wanted. */
public record Review(Run run, Result result, Supplier<OpenNotes> notes) {

    /** Rejects a path that is none of its outputs. */
    public FileResult file(String path) {
        return result.file(path)
                .orElseThrow(() -> Rejection.notFound("Run " + run.id() + " has no output " + Quote.of(path) + "."));
    }
}
