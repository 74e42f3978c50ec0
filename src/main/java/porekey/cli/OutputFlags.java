package porekey.cli;

import picocli.CommandLine.Option;
import porekey.rekey.output.OutputOptions;

/** The options of every command that writes outputs: what those hold, and what the exit code makes of them. */
public final class OutputFlags {
    @Option(
            names = "--pending",
            paramLabel = "omit|fuzzy|patched",
            description =
                    "Leave pending entries empty (the default), or write the best candidate flagged fuzzy: as it is, or patched with the edit of its source.")
    OutputOptions.Pending pending = OutputOptions.Pending.OMIT;

    @Option(
            names = "--strict",
            description = "Exit 1 if anything is pending, fuzzy, awaiting retranslation or failing a check.")
    boolean strict;

    @Option(names = "--no-obsolete", description = "Leave out translations that are written nowhere else.")
    boolean noObsolete;

    @Option(names = "--all-warnings", description = "Print every warning, and not just the first few of each kind.")
    public boolean allWarnings;

    public OutputOptions layout() {
        return new OutputOptions(pending, !noObsolete);
    }

    /** For outputs that were written. Where {@code --strict} is the cause, it says so. */
    public int exitCode(boolean needsAttention, boolean someRefused, Messages messages) {
        if (strict && needsAttention) {
            messages.error("--strict: some entries are pending, fuzzy, awaiting retranslation or failing a check.");
            return ExitCode.ATTENTION;
        }
        return someRefused ? ExitCode.ATTENTION : ExitCode.DONE;
    }
}
