package porekey.rekey;

import java.util.List;
import java.util.stream.Stream;
import porekey.formats.po.Warning;
import porekey.intake.Intake;
import porekey.match.Matching;

/**
 * What a run shows of a history, and what was said when its files were read. It is stored as JSON.
 *
 * @param outputs in the order of their paths
 * @param warnings those that belong to no one output
 * @param learned the renames and shifts, the largest first
 */
public record RunOutline(
        int upload,
        boolean useStored,
        List<ShownOutput> outputs,
        List<Warning> warnings,
        List<Intake.Refused> refused,
        List<Matching.Change> learned) {

    /** An edited one takes the native culture's edits as its sources. */
    public record ShownOutput(String path, int output, boolean edited, List<Warning> warnings) {}

    /** With these warnings first. */
    public RunOutline warning(List<Warning> more) {
        return new RunOutline(
                upload,
                useStored,
                outputs,
                Stream.concat(more.stream(), warnings.stream()).distinct().toList(),
                refused,
                learned);
    }
}
