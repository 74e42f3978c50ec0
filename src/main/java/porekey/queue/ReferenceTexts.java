package porekey.queue;

import java.util.List;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;

/** Reads sources in the language of one output, for a reviewer who cannot read the source language. */
public final class ReferenceTexts {
    private ReferenceTexts() {}

    /** What the output has for the first entry with this source; empty if nothing. A reading aid: twins may differ. */
    public static List<String> lookUp(Result result, FileResult file, String source) {
        Integer item = RunIndex.of(result).itemsBySource(result).get(source);
        return item == null ? List.of() : file.cell(item).forms();
    }
}
