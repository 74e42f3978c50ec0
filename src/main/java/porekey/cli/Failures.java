package porekey.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IExecutionStrategy;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;
import porekey.formats.po.Refusal;
import porekey.intake.FileFaults;

/** Turns whatever a command throws into one message and an exit code. POREKEY_DEBUG adds the stack trace. */
public final class Failures implements IParameterExceptionHandler, IExecutionStrategy {

    @Override
    public int handleParseException(ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        if (args.length == 0) {
            command.usage(command.getErr());
            return ExitCode.REFUSED;
        }
        command.getErr().println("error: " + cause(problem));
        UnmatchedArgumentException.printSuggestions(problem, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.REFUSED;
    }

    @Override
    public int execute(ParseResult call) {
        PrintWriter err = call.commandSpec().commandLine().getErr();
        try {
            return new CommandLine.RunLast().execute(call);
        } catch (ExecutionException e) {
            return report(e.getCause() == null ? e : e.getCause(), err);
        } catch (Error e) { // uncaught, it would exit with 1, which says that the outputs were written
            return report(e, err);
        }
    }

    /** Where paths are optional, picocli calls one that it cannot read unmatched. */
    private static String cause(ParameterException problem) {
        try {
            if (problem instanceof UnmatchedArgumentException unmatched) {
                unmatched.getUnmatched().forEach(new PathArgument()::convert);
            }
            return String.valueOf(problem.getMessage());
        } catch (TypeConversionException noPath) {
            return String.valueOf(noPath.getMessage());
        }
    }

    private static int report(Throwable failure, PrintWriter err) {
        err.println("error: " + describe(failure));
        if (System.getenv("POREKEY_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return failure instanceof Refusal ? ExitCode.REFUSED : ExitCode.FAILED;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return describe(wrapper.getCause());
        } else if (failure instanceof OutOfMemoryError) {
            return "these files need more memory than the "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB that Java has. Give it more, as in POREKEY_JAVA_OPTS=-Xmx8g.";
        } else if (failure instanceof FileSystemException system) {
            return system.getFile() + ": " + FileFaults.cause(system) + ".";
        } else if (isBug(failure)) {
            return "a fault in porekey: " + failure + ". Set POREKEY_DEBUG=1 to see where.";
        }
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }

    /** What is thrown on purpose has a class of its own. */
    private static boolean isBug(Throwable failure) {
        return failure instanceof Error
                || (failure instanceof RuntimeException
                        && failure.getClass().getPackageName().matches("java\\.(lang|util)"));
    }
}
