package porekey.run;

import porekey.rekey.input.JobOptions;
import porekey.rekey.output.OutputOptions;

/**
 * The choices that a run was started with.
 *
 * @param output for exports that ask for nothing else
 */
public record RunOptions(JobOptions matching, OutputOptions output, boolean useStored) {
    public static final RunOptions DEFAULT = new RunOptions(JobOptions.DEFAULT, OutputOptions.DEFAULT, false);

    /** A path's stored drops are there to be merged, whatever was asked for the upload itself. */
    JobOptions forJob() {
        return new JobOptions(
                matching.prefer(), matching.source(), matching.merge() || useStored, matching.laterWins());
    }
}
