package porekey.run;

import porekey.rekey.input.Options;
import porekey.rekey.output.OutputOptions;

/**
 * The choices that a run was started with.
 *
 * @param output for exports that ask for nothing else
 */
public record RunOptions(Options matching, OutputOptions output, boolean useStored) {
    static final RunOptions DEFAULT = new RunOptions(Options.DEFAULT, OutputOptions.DEFAULT, false);

    /** A path's stored drops are there to be merged, whatever was asked for the upload itself. */
    Options forJob() {
        return new Options(matching.prefer(), matching.source(), matching.merge() || useStored, matching.laterWins());
    }
}
